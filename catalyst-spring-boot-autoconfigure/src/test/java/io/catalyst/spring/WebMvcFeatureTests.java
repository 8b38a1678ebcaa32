package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Global;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.PUT;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.Private;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

class WebMvcFeatureTests {

    private static final List<String> SEEN = new CopyOnWriteArrayList<>();

    @AutoClose
    private static final TestApp APP = TestApp.start(
            Config.class,
            ApiController.class,
            FormsController.class,
            CheckedController.class,
            Advice.class,
            Basket.class,
            "spring.mvc.problemdetails.enabled=true");

    @BeforeEach
    void reset() {
        SEEN.clear();
    }

    @Test
    void interceptorsRunOnceAndSeeTheEndpointsMethod() {
        assertThat(APP.get("/api/7/show")).hasToString("200 shown");
        assertThat(SEEN).containsExactly("bean show {id=7}", "mapped show {id=7}", "global show {id=7}");
        assertThat(APP.call("GET /api/7/show").header("X-Refuse", 1).send()).hasToString("200");
    }

    private static Reply preflight(String path, String method, String origin) {
        return APP.call("OPTIONS " + path)
                .header("Origin", origin)
                .header("Access-Control-Request-Method", method)
                .send();
    }

    @Test
    void corsMappingsApplyAndAPreflightIsMatchedByItsRequestedMethod() {
        assertThat(preflight("/api/7/replace", "PUT", "http://friend.test").header("Access-Control-Allow-Origin"))
                .isEqualTo("http://friend.test");
        assertThat(preflight("/api/7/replace", "PUT", "http://foe.test").status())
                .isEqualTo(403);
        assertThat(APP.call("GET /api/7/show")
                        .header("Origin", "http://foe.test")
                        .send()
                        .status())
                .isEqualTo(403);
    }

    @Test
    void crossOriginAppliesToItsOwnEndpoint() {
        Reply allowed = preflight("/open", "DELETE", "http://any.test");
        assertThat(allowed.header("Access-Control-Allow-Methods")).isEqualTo("DELETE");
        assertThat(allowed.header("Access-Control-Max-Age")).isEqualTo("5");
        assertThat(preflight("/open", "GET", "http://any.test").header("Access-Control-Allow-Origin"))
                .isNull();
        assertThat(APP.call("DELETE /open")
                        .header("Origin", "http://any.test")
                        .send()
                        .header("Access-Control-Allow-Origin"))
                .isEqualTo("*");
    }

    @Test
    void customResolversConvertersAndFormattersApply() {
        assertThat(APP.call("POST /api/7/custom?price=5EUR")
                        .header("X-Tenant", "t1")
                        .body("text/x-money", "9")
                        .send())
                .hasToString("200 Tenant[name=t1] Money[amount=5] Money[amount=9]");
    }

    @Test
    void aFormIsBoundValidatedAndGivenItsErrors() {
        assertThat(APP.call("POST /forms/save")
                        .body(Call.FORM, "title=+a+&pages=x")
                        .send())
                .hasToString("200 [a] [pages] advised");
        assertThat(APP.call("POST /forms/save")
                        .body(Call.FORM, "title=+&pages=1")
                        .send())
                .hasToString("200 [] [title] advised");
        assertThat(SEEN).filteredOn("model"::equals).hasSize(2);
    }

    @Test
    void validationFailuresAreProblemDetailsAndSkipEnd() {
        for (Call call : List.of(
                APP.call("POST /forms/json").body("application/json", "{}"),
                APP.call("GET /forms/page/0"),
                APP.call("GET /forms/page/1?size=x"))) {
            Reply reply = call.send();
            assertThat(reply.status()).isEqualTo(400);
            assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        }
        assertThat(SEEN).doesNotContain("end");
        assertThat(APP.get("/forms/page/1")).hasToString("200 1");
    }

    @Test
    void aValidatedControllerIsCalledThroughItsProxy() {
        assertThat(APP.get("/checked/page/0")).hasToString("422 advice: ConstraintViolationException");
        assertThat(List.of(APP.get("/checked/page/1"), APP.get("/checked/page/1")))
                .allSatisfy(reply -> assertThat(reply).hasToString("200 2"));
    }

    @Test
    void sessionAndRedirectAttributesAreKept() {
        Reply started = APP.get("/forms/start");
        assertThat(started.header("Cache-Control")).isEqualTo("no-store");
        String cookie = started.cookie();
        assertThat(APP.call("GET /forms/finish").header("Cookie", cookie).send())
                .hasToString("200 draft flashed");
    }

    @Test
    void whatEndLeavesGoesToLocalHandlersThenAdviceThenTheErrorPage() {
        assertThat(APP.get("/api/7/fail/local")).hasToString("409 local: local");
        assertThat(APP.get("/api/7/fail/advice")).hasToString("422 advice: ArithmeticException");
        Reply unhandled = APP.get("/api/7/fail/other");
        assertThat(unhandled.status()).isEqualTo(500);
        assertThat(unhandled.json().get("path").asString()).isEqualTo("/api/7/fail/other");
    }

    @Test
    void springGuardsItsOwnBodiesAgainstReflectedDownload() {
        assertThat(APP.get("/api/7/show/setup.bat").header("Content-Disposition"))
                .isEqualTo("inline;filename=f.txt");
    }

    record Tenant(String name) {}

    record Money(int amount) {}

    record Draft(@NotBlank String title, Integer pages) {}

    record Recorder(String name) implements HandlerInterceptor {
        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (handler instanceof HandlerMethod method) {
                SEEN.add(name + " " + method.getMethod().getName() + " "
                        + request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE));
            }
            return request.getHeader("X-Refuse") == null;
        }
    }

    static class Config implements WebMvcConfigurer {
        @Bean
        static MappedInterceptor asBean() {
            return new MappedInterceptor(new String[] {"/api/**"}, new Recorder("bean"));
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new Recorder("mapped")).addPathPatterns("/api/*/show");
            registry.addInterceptor(new Recorder("elsewhere")).addPathPatterns("/other");
            registry.addInterceptor(new Recorder("global"));
        }

        @Override
        public void addCorsMappings(CorsRegistry registry) {
            registry.addMapping("/api/**").allowedOrigins("http://friend.test").allowedMethods("*");
        }

        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addFormatterForFieldType(
                    Money.class,
                    (money, locale) -> "",
                    (text, locale) -> new Money(Integer.parseInt(text.replace("EUR", ""))));
        }

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(new HandlerMethodArgumentResolver() {
                @Override
                public boolean supportsParameter(MethodParameter parameter) {
                    return parameter.getParameterType() == Tenant.class;
                }

                @Override
                public Object resolveArgument(
                        MethodParameter parameter,
                        ModelAndViewContainer container,
                        NativeWebRequest request,
                        WebDataBinderFactory binders) {
                    return new Tenant(request.getHeader("X-Tenant"));
                }
            });
        }

        @Override
        public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
            builder.addCustomConverter(new AbstractHttpMessageConverter<Money>(MediaType.valueOf("text/x-money")) {
                @Override
                protected boolean supports(Class<?> type) {
                    return type == Money.class;
                }

                @Override
                protected Money readInternal(Class<? extends Money> type, HttpInputMessage input) throws IOException {
                    return new Money(input.getBody().read() - '0');
                }

                @Override
                protected void writeInternal(Money money, HttpOutputMessage output) throws IOException {
                    output.getBody().write('0' + money.amount());
                }
            });
        }
    }

    @RestControllerAdvice
    static class Advice {
        @ExceptionHandler({ArithmeticException.class, ConstraintViolationException.class})
        ResponseEntity<String> failed(Exception failure) {
            return ResponseEntity.status(422)
                    .body("advice: " + failure.getClass().getSimpleName());
        }

        @InitBinder
        void trim(WebDataBinder binder) {
            binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
        }

        @ModelAttribute
        void model(Model model) {
            SEEN.add("model");
            model.addAttribute("note", "advised");
        }
    }

    @RestController
    static class ApiController {
        @Chained
        @CaptureArgs
        void api(long id) {}

        @Chained("api")
        @GET
        String show() {
            SEEN.remove("model");
            return "shown";
        }

        @Chained("api")
        @PUT
        void replace() {}

        @Global
        @DELETE
        @CrossOrigin(maxAge = 5)
        void open() {}

        @Path("/open")
        @GET
        void closed() {}

        @Chained("api")
        String custom(Tenant tenant, @RequestParam Money price, @RequestBody Money body) {
            return tenant + " " + price + " " + body;
        }

        @Chained("api")
        void fail(String kind) throws IOException {
            switch (kind) {
                case "local" -> throw new FileNotFoundException(kind);
                case "advice" -> throw new ArithmeticException();
                default -> throw new UnsupportedOperationException();
            }
        }

        @ExceptionHandler
        ResponseEntity<String> failed(FileNotFoundException failure) {
            return ResponseEntity.status(409).body("local: " + failure.getMessage());
        }
    }

    @RestController
    @SessionAttributes("step")
    static class FormsController {
        @Local
        String save(@Valid @ModelAttribute Draft draft, BindingResult result, Model model) {
            return "[" + result.getFieldValue("title") + "] "
                    + result.getFieldErrors().stream().map(FieldError::getField).toList() + " "
                    + model.getAttribute("note");
        }

        @Local
        void json(@Valid @RequestBody Draft draft) {}

        @Local
        int page(@Min(1) int number, @RequestParam(required = false) Integer size) {
            return number;
        }

        @Local
        void start(Context c, Model model, RedirectAttributes redirect) {
            model.addAttribute("step", "draft");
            redirect.addFlashAttribute("message", "flashed");
            c.res().redirect(c.uriFor("finish"));
            c.detach();
        }

        @Local
        String finish(@ModelAttribute("step") String step, Model model) {
            return step + " " + model.getAttribute("message");
        }

        @Private
        void end() {
            SEEN.add("end");
        }
    }

    @RequestScope
    static class Basket {
        private int items;

        int add() {
            return ++items;
        }
    }

    @RestController
    @Validated
    static class CheckedController {
        private final Basket basket;

        CheckedController(Basket basket) {
            this.basket = basket;
        }

        @Private
        void begin() {
            basket.add();
        }

        @Local
        int page(@Min(1) int number) {
            return basket.add();
        }
    }
}
