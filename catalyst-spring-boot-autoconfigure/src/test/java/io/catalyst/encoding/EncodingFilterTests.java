package io.catalyst.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Path;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

class EncodingFilterTests {

    @Test
    void otherEndpointsAnswerAsWithoutTheStarterEvenBesideACatchAll() {
        try (TestApp with = TestApp.start(RootController.class, Springs.class);
                TestApp without = TestApp.start(RootController.class, Springs.class, "catalyst.enabled=false")) {
            assertThat(with.call("PUT /other").body(Call.FORM, "a=%E9").send().status())
                    .isEqualTo(400);
            for (String path : List.of("/spring", "/function", "/conditional", "/servlet/x", "/shared")) {
                List<Function<TestApp, Call>> calls = List.of(
                        app -> app.call("PUT " + path).body(Call.FORM, "a=%E9"),
                        app -> app.call("POST " + path + "?b=%41").body(Call.FORM + ";charset=ISO-8859-1", "a=%C3%A9"),
                        app -> app.call("POST " + path).multipart("name=\"a\"\r\n\r\né"));
                for (Function<TestApp, Call> call : calls) {
                    assertThat(call.apply(with).send().toString())
                            .startsWith("200")
                            .isEqualTo(call.apply(without).send().toString());
                }
            }
        }
    }

    @Test
    void aFilterThatReadsParametersLeavesTheBodyWholeAndGetsACleanRefusal() {
        try (TestApp app =
                TestApp.start(RootController.class, Springs.class, "spring.mvc.hiddenmethod.filter.enabled=true")) {
            assertThat(app.call("POST /remove")
                            .body(Call.FORM, "_method=DELETE&a=%41")
                            .send())
                    .hasToString("200 {_method=[DELETE], a=[A]} _method=DELETE&a=%41");
            assertThat(app.call("POST /remove").body(Call.FORM, "a=%E9").send().toString())
                    .startsWith("400")
                    .contains("form parameter \\\"a\\\"");
        }
    }

    @Test
    void aServletForwardKeepsTheBodyAndAddsItsQuery() {
        try (TestApp app = TestApp.start(RootController.class, Springs.class)) {
            assertThat(app.call("POST /forwarding?b=2").body(Call.FORM, "a=1").send())
                    .hasToString("200 {c=[3], b=[2], a=[1]}");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            catalyst.encoding.on-malformed=replace | q=%E9 | a=100%    | {q=[\uFFFD], a=[100%]}
            catalyst.encoding.charset=ISO-8859-1   | q=%E9 | a=%E8     | {q=[é], a=[è]}
            catalyst.encoding.enabled=false        | a=%41 | a=%C3%A9  | {a=[A, é]}
            """)
    void thePropertiesChangeHowTextIsRead(String property, String query, String form, String parameters) {
        try (TestApp app = TestApp.start(RootController.class, property)) {
            for (String method : List.of("POST", "PUT")) {
                Reply reply = app.call(method + " /any?" + query)
                        .body(Call.FORM, form)
                        .send();
                assertThat(new String(
                                reply.bytes(), reply.headers().getContentType().getCharset()))
                        .isEqualTo(parameters);
            }
        }
    }

    private static String describe(HttpServletRequest request) {
        return request.getParameter("a") + " " + request.getCharacterEncoding() + " "
                + request.getClass().getName();
    }

    @RestController
    static class Springs {
        @RequestMapping("/spring")
        String plain(HttpServletRequest request) {
            return describe(request);
        }

        @RequestMapping(path = "/conditional", params = "a")
        String conditional(HttpServletRequest request) {
            return describe(request);
        }

        @RequestMapping(
                path = "/shared",
                method = {RequestMethod.POST, RequestMethod.PUT})
        String shared(HttpServletRequest request) {
            return describe(request);
        }

        @GetMapping("/remove")
        void confirm() {}

        @RequestMapping("/forwarding")
        ModelAndView forwarding() {
            return new ModelAndView("forward:/any?c=3");
        }

        @Bean
        RouterFunction<ServerResponse> function() {
            return RouterFunctions.route(
                    RequestPredicates.path("/function"),
                    request -> ServerResponse.ok().body(describe(request.servletRequest())));
        }

        @Bean
        ServletRegistrationBean<HttpServlet> servlet() {
            return new ServletRegistrationBean<>(
                    new HttpServlet() {
                        private static final long serialVersionUID = 1L;

                        @Override
                        protected void service(HttpServletRequest request, HttpServletResponse response)
                                throws IOException {
                            response.getOutputStream().write(describe(request).getBytes(UTF_8));
                        }
                    },
                    "/servlet/*");
        }
    }

    @CatalystController
    static class RootController {
        @Path
        void all(Request req, Response res) {
            res.body(req.parameters().toString());
        }

        @Local
        @GET
        @Args(0)
        void shared() {}

        @Local
        @DELETE
        void remove(Request req, Response res) throws IOException {
            res.body(req.parameters() + " " + req.bodyText());
        }
    }
}
