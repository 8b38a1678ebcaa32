package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.Upload;
import io.catalyst.annotation.Local;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.servlet.ConfigurableServletWebServerFactory;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.support.DefaultMultipartHttpServletRequest;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;
import org.springframework.web.server.ResponseStatusException;

/** What the application has put between the server and its handlers is not bypassed. */
class InputTwinTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Twins.class,
            Inputs.class,
            Config.class,
            "spring.mvc.view.prefix=/WEB-INF/",
            "spring.mvc.view.suffix=.page",
            "spring.thymeleaf.excluded-view-names=inputs/*");

    private static final String FILE = "name=\"file\"; filename=\"%s\"\r\n\r\nMZ";

    @Test
    void theApplicationsMultipartResolverIsAsked() {
        for (String side : List.of("", "/stock")) {
            assertThat(APP.call("POST " + side + "/inputs/upload")
                            .multipart(FILE.formatted("a.exe"))
                            .send()
                            .status())
                    .isEqualTo(403);
        }
        assertThat(Twins.both(APP, "POST /inputs/upload", call -> call.multipart(FILE.formatted("a.txt"))))
                .hasToString("200 a.txt");
    }

    @Test
    void aResolverWithAParserOfItsOwnFeedsTheFacade() {
        try (TestApp app =
                TestApp.start(Twins.class, Inputs.class, OwnParser.class, "spring.servlet.multipart.enabled=false")) {
            assertThat(Twins.both(app, "POST /inputs/upload", call -> call.multipart(FILE.formatted("a.txt"))))
                    .hasToString("200 renamed");
            assertThat(app.call("POST /inputs/facade?q=1")
                            .multipart(FILE.formatted("a.txt"))
                            .send())
                    .hasToString("200 parsed {q=[1], a=[parsed]} renamed []");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"early", "late"})
    void aFilterThatChangesParametersCounts(String filter) {
        UnaryOperator<Call> through = call -> call.header("X-Filter", filter);
        assertThat(Twins.both(APP, "GET /inputs/echo?a=%3Cb%3E", through)).hasToString("200 b b");
        assertThat(Twins.both(
                        APP, "POST /inputs/echo", call -> through.apply(call).body(Call.FORM, "a=<b>")))
                .hasToString("200 b b");
        assertThat(through.apply(APP.call("GET /inputs/facade?a=%3C%C3%A9%3E")).send())
                .hasToString("200 é {a=[é]} null []");
        assertThat(through.apply(APP.call("GET /inputs/facade?a=bad")).send())
                .hasToString("200 good {a=[good]} null []");
        assertThat(through.apply(APP.call("GET /inputs/echo?a=%E9")).send().status())
                .isEqualTo(400);
    }

    @Test
    void aTypedPartIsAParameterIfItIsText() {
        String json = "name=\"a\"\r\nContent-Type: application/json\r\n\r\n5";
        String image = "name=\"b\"\r\nContent-Type: image/png\r\n\r\nÿØ";
        assertThat(Twins.both(APP, "POST /inputs/echo", call -> call.multipart(json)))
                .hasToString("200 5 5");
        assertThat(APP.call("POST /inputs/facade").multipart(json, image).send())
                .hasToString("200 5 {a=[5]} null [a, b]");
        assertThat(APP.call("POST /inputs/echo")
                        .multipart(image.replace("\"b\"", "\"a\""))
                        .send()
                        .toString())
                .startsWith("400")
                .contains("The part \\\"a\\\" is not UTF-8 text");
    }

    @Test
    void theQueryOfAnIncludeOrAForwardCounts() {
        for (String name : List.of("include", "forward")) {
            assertThat(Twins.both(APP, "POST /inputs/" + name, call -> call.body(Call.FORM, "a=1")))
                    .hasToString("200 Hello Hello,1");
        }
    }

    @Test
    void aTemplateThatTheContainerRunsIsRendered() {
        assertThat(APP.get("/inputs/page")).hasToString("200 Hello");
    }

    @Test
    void anEtagFilterDoesNotHoldBackAStream() {
        assertThat(Twins.both(APP, "GET /inputs/tagged").header("ETag")).isNotNull();
        assertThat(APP.get("/inputs/stream").header("Transfer-Encoding")).isEqualTo("chunked");
    }

    @RestController
    static class Inputs {
        @Twin
        String upload(@RequestParam MultipartFile file) {
            return file.getOriginalFilename();
        }

        @Twin
        String echo(@RequestParam String a, HttpServletRequest request) {
            return request.getParameter("a") + " " + a;
        }

        @Twin
        void include(HttpServletRequest request, HttpServletResponse response) throws Exception {
            request.getRequestDispatcher("/stock/inputs/echo?a=Hello").include(request, response);
        }

        @Twin
        void forward(HttpServletRequest request, HttpServletResponse response) throws Exception {
            request.getRequestDispatcher("/stock/inputs/echo?a=Hello").forward(request, response);
        }

        @Twin
        String tagged() {
            return "text";
        }

        @Local
        void page(Context c) {
            c.forward("View::HTML");
        }

        @Local
        void stream(Response res) throws IOException {
            res.write("a").write("b");
        }

        @Local
        String facade(Request req) {
            Upload file = req.upload("file");
            return req.param("a") + " " + req.parameters() + " " + (file == null ? null : file.filename()) + " "
                    + req.partData().keySet();
        }
    }

    static class Config {
        @Bean
        MultipartResolver multipartResolver() {
            return new StandardServletMultipartResolver() {
                @Override
                public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
                    MultipartHttpServletRequest parsed = super.resolveMultipart(request);
                    if (parsed.getFileMap().values().stream()
                            .anyMatch(file -> file.getOriginalFilename().endsWith(".exe"))) {
                        throw new ResponseStatusException(HttpStatus.FORBIDDEN);
                    }
                    return parsed;
                }
            };
        }

        @Bean
        @FilterRegistration(order = Ordered.HIGHEST_PRECEDENCE + 10)
        Filter early() {
            return sanitizer("early");
        }

        @Bean
        @FilterRegistration(order = 0)
        Filter late() {
            return sanitizer("late");
        }

        @Bean
        @FilterRegistration(urlPatterns = {"/inputs/stream", "/inputs/tagged", "/stock/inputs/tagged"})
        Filter etags() {
            return new ShallowEtagHeaderFilter();
        }

        private static Filter sanitizer(String name) {
            return (request, response, chain) -> chain.doFilter(
                    !name.equals(((HttpServletRequest) request).getHeader("X-Filter"))
                            ? request
                            : new HttpServletRequestWrapper((HttpServletRequest) request) {
                                @Override
                                public String getParameter(String key) {
                                    return getParameterValues(key)[0];
                                }

                                @Override
                                public String[] getParameterValues(String key) {
                                    return new String[] {
                                        super.getParameterValues(key)[0]
                                                .replaceAll("[<>]", "")
                                                .replace("bad", "good")
                                    };
                                }
                            },
                    response);
        }

        @Bean
        WebServerFactoryCustomizer<ConfigurableServletWebServerFactory> documentRoot() throws IOException {
            java.nio.file.Path pages = Files.createDirectories(Paths.get("target/pages/WEB-INF/inputs"));
            Files.writeString(pages.resolve("page.page"), "");
            return factory -> factory.setDocumentRoot(new File("target/pages"));
        }

        @Bean
        ServletRegistrationBean<HttpServlet> pages() {
            return new ServletRegistrationBean<>(
                    new HttpServlet() {
                        @Override
                        protected void service(HttpServletRequest request, HttpServletResponse response)
                                throws IOException {
                            response.getWriter().write("Hello");
                        }
                    },
                    "*.page");
        }
    }

    static class OwnParser {
        @Bean
        MultipartResolver multipartResolver() {
            return new MultipartResolver() {
                @Override
                public boolean isMultipart(HttpServletRequest request) {
                    return true;
                }

                @Override
                public void cleanupMultipart(MultipartHttpServletRequest request) {}

                @Override
                public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
                    MultipartFile file = new MockMultipartFile("file", "renamed", null, new byte[1]);
                    return new DefaultMultipartHttpServletRequest(
                            request,
                            MultiValueMap.fromSingleValue(Map.of("file", file)),
                            Map.of("a", new String[] {"parsed"}),
                            Map.of());
                }
            };
        }
    }
}
