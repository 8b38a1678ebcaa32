package io.catalyst.twins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.annotation.ActionClass;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Private;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import io.catalyst.view.RenderView;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.annotation.ProxyType;
import org.springframework.context.annotation.Proxyable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ModelAndViewDefiningException;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

/** Every return value handler of Spring MVC, and what surrounds them. */
class ResultTwinTests {

    @AutoClose
    static final TestApp APP = TestApp.start(
            Twins.class, Returns.class, Wrapped.class, Envelope.class, Proxied.class, Config.class, Rendered.class);

    static final org.springframework.web.servlet.View PAGE =
            (model, request, response) -> response.getWriter().write("page " + model.get("a"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /returns/modelAndView   | 202 page 1
            /returns/noModelAndView | 200
            /returns/view           | 200 page null
            /returns/fragments      | 200 page 1page 2
            /returns/redirect       | 302
            /returns/moved          | 301
            /returns/forwarded      | 200 later
            /returns/defined        | 200 page 3
            /returns/emitter        | 200 ab
            /returns/streaming      | 200 streamed
            /returns/entity         | 201 {"name":"ann","password":"secret"}
            /returns/noEntity       | 200
            /returns/problem        | 409
            /returns/error          | 403
            /returns/headers        | 200
            /returns/callable       | 200 later
            /returns/deferred       | 200 deferred
            /returns/future         | 201 future
            /returns/task           | 200 task
            /returns/body           | 200 {"name":"ann"}
            /returns/created        | 201
            /returns/refused        | 403
            /returns/overruled      | 201
            /returns/csv            | 200 a,b
            /wrapped/person         | 200 {"data":"ann"}
            /wrapped/nobody         | 200 {"data":"null"}
            /wrapped/nothing        | 200 {"data":"null"}
            /wrapped/accepted       | 202
            /wrapped/own            | 200
            """)
    void aResultIsWrittenAsAHandlerMethodsIs(String path, String answer) {
        assertThat(Twins.both(APP, "GET " + path).toString()).startsWith(answer);
    }

    @Test
    void anEmitterThatTimesOutEndsInGoodOrder() {
        Reply reply = Twins.both(APP, "GET /returns/timingOut");
        assertThat(reply.whole()).isTrue();
        assertThat(reply.text()).matches("data: ?a\n\n");
    }

    @Test
    void aConditionalRequestIsAnswered() {
        for (String name : List.of("tagged", "checked")) {
            assertThat(Twins.both(APP, "GET /returns/" + name, call -> call.header("If-None-Match", "\"1\"")))
                    .hasToString("304");
        }
    }

    @Test
    void anEntityGivenToTheResponseIsWrittenAsIfItWereReturned() {
        assertThat(APP.get("/wrapped/from"))
                .hasToString(APP.get("/stock/wrapped/person").toString());
        assertThat(APP.get("/wrapped/fromText").text()).isEqualTo("wrapped text");
        for (String name : List.of("from", "helped", "handed")) {
            assertThat(APP.get("/rendered/" + name))
                    .hasToString(APP.get("/stock/returns/body").toString());
        }
    }

    @Test
    void theJsonViewObeysTheEndpointsJacksonView() {
        assertThat(APP.get("/rendered/stashed")).hasToString("200 {\"person\":{\"name\":\"ann\"}}");
    }

    @Test
    void theAnnotationsOfAClassCountBehindAJdkProxy() {
        assertThat(AopUtils.isJdkDynamicProxy(APP.bean(Greeter.class))).isTrue();
        assertThat(APP.get("/proxied/text")).hasToString("200 hello");
        assertThat(APP.get("/proxied/later")).hasToString("200 hello");
    }

    interface Open {}

    record Person(
            @com.fasterxml.jackson.annotation.JsonView(Open.class)
            String name,

            String password) {
        static final Person ANN = new Person("ann", "secret");
    }

    record Csv(String text) {}

    @CatalystController
    static class Returns {
        @Twin
        ModelAndView modelAndView() {
            ModelAndView page = new ModelAndView(PAGE, "a", 1);
            page.setStatus(HttpStatus.ACCEPTED);
            return page;
        }

        @Twin
        ModelAndView noModelAndView() {
            return null;
        }

        @Twin
        org.springframework.web.servlet.View view() {
            return PAGE;
        }

        @Twin
        List<ModelAndView> fragments() {
            return List.of(new ModelAndView(PAGE, "a", 1), new ModelAndView(PAGE, "a", 2));
        }

        @Twin
        ModelAndView redirect(RedirectAttributes to) {
            to.addAttribute("q", "a b");
            return new ModelAndView("redirect:/there");
        }

        @Twin
        @ResponseStatus(HttpStatus.MOVED_PERMANENTLY)
        RedirectView moved() {
            return new RedirectView("/there");
        }

        @Twin
        ModelAndView forwarded() {
            return new ModelAndView("forward:/stock/returns/callable");
        }

        @Twin
        void defined() throws Exception {
            throw new ModelAndViewDefiningException(new ModelAndView(PAGE, "a", 3));
        }

        @Twin
        ResponseBodyEmitter emitter() throws IOException {
            ResponseBodyEmitter emitter = new ResponseBodyEmitter();
            emitter.send("a");
            emitter.send("b");
            emitter.complete();
            return emitter;
        }

        @Twin
        SseEmitter timingOut() throws IOException {
            SseEmitter emitter = new SseEmitter(50L);
            emitter.send("a");
            return emitter;
        }

        @Twin
        StreamingResponseBody streaming() {
            return out -> out.write("streamed".getBytes(UTF_8));
        }

        @Twin
        ResponseEntity<Person> entity() {
            return ResponseEntity.status(201).header("X-Test", "1").body(Person.ANN);
        }

        @Twin
        ResponseEntity<Person> noEntity() {
            return null;
        }

        @Twin
        ResponseEntity<String> tagged() {
            return ResponseEntity.ok().eTag("1").body("text");
        }

        @Twin
        @ResponseBody
        String checked(WebRequest request) {
            return request.checkNotModified("\"1\"") ? null : "text";
        }

        @Twin
        ProblemDetail problem() {
            return ProblemDetail.forStatus(409);
        }

        @Twin
        ErrorResponse error() {
            return ErrorResponse.create(new Exception(), HttpStatus.FORBIDDEN, "no");
        }

        @Twin
        HttpHeaders headers() {
            return new HttpHeaders(MultiValueMap.fromSingleValue(Map.of("X-Test", "1")));
        }

        @Twin
        @ResponseBody
        Callable<String> callable() {
            return () -> "later";
        }

        @Twin
        @ResponseBody
        DeferredResult<String> deferred() {
            DeferredResult<String> result = new DeferredResult<>();
            result.setResult("deferred");
            return result;
        }

        @Twin
        CompletableFuture<ResponseEntity<String>> future() {
            return CompletableFuture.supplyAsync(
                    () -> ResponseEntity.status(201).body("future"));
        }

        @Twin
        @ResponseBody
        WebAsyncTask<String> task() {
            return new WebAsyncTask<>(() -> "task");
        }

        @Twin
        @ResponseBody
        @com.fasterxml.jackson.annotation.JsonView(Open.class)
        Person body() {
            return Person.ANN;
        }

        @Twin
        @ResponseStatus(HttpStatus.CREATED)
        void created() {}

        @Twin
        @ResponseStatus(code = HttpStatus.FORBIDDEN, reason = "no")
        void refused() {}

        @Twin
        @ResponseStatus(HttpStatus.CREATED)
        void overruled(HttpServletResponse response) {
            response.setStatus(202);
        }

        @Twin
        Csv csv() {
            return new Csv("a,b");
        }
    }

    @RestController
    static class Wrapped {
        @Twin
        Person person() {
            return Person.ANN;
        }

        @Twin
        Person nobody() {
            return null;
        }

        @Twin
        void nothing() {}

        @Twin
        @ResponseStatus(HttpStatus.ACCEPTED)
        void accepted() {}

        @Twin
        void own(HttpServletResponse response) {
            response.setHeader("X-Test", "1");
        }

        @Local
        void from(Response res) throws IOException {
            res.from(ResponseEntity.ok(Person.ANN));
        }

        @Local
        void fromText(Response res) throws IOException {
            res.from(ResponseEntity.ok("text"));
        }
    }

    @ControllerAdvice(assignableTypes = Wrapped.class)
    static class Envelope implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter type, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter type,
                MediaType media,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return body instanceof String text
                    ? "wrapped " + text
                    : Map.of("data", body instanceof Person person ? person.name() : "null");
        }
    }

    @CatalystController
    static class Rendered {
        @Local
        @com.fasterxml.jackson.annotation.JsonView(Open.class)
        void stashed(Context c) {
            c.stash().put("person", Person.ANN);
        }

        @Local
        @com.fasterxml.jackson.annotation.JsonView(Open.class)
        void from(Response res) throws IOException {
            helper(res);
        }

        @Local
        @com.fasterxml.jackson.annotation.JsonView(Open.class)
        void helped(Context c) {
            c.detach("helper");
        }

        @Local
        @com.fasterxml.jackson.annotation.JsonView(Open.class)
        void handed(Context c) {
            c.detach("person");
        }

        @Private
        @ResponseBody
        Person person() {
            return Person.ANN;
        }

        @Private
        void helper(Response res) throws IOException {
            res.from(ResponseEntity.ok(Person.ANN));
        }

        @ActionClass(RenderView.class)
        void end() {}
    }

    public interface Greeter {
        String text();

        Callable<String> later();
    }

    @RestController
    @Validated
    @Proxyable(ProxyType.INTERFACES)
    static class Proxied implements Greeter {
        @Local
        @Override
        public String text() {
            return "hello";
        }

        @Local
        @Override
        public Callable<String> later() {
            return this::text;
        }
    }

    static class Config implements WebMvcConfigurer {
        @Override
        public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
            handlers.add(new HandlerMethodReturnValueHandler() {
                @Override
                public boolean supportsReturnType(MethodParameter type) {
                    return type.getParameterType() == Csv.class;
                }

                @Override
                public void handleReturnValue(
                        Object value, MethodParameter type, ModelAndViewContainer model, NativeWebRequest request)
                        throws IOException {
                    model.setRequestHandled(true);
                    request.getNativeResponse(HttpServletResponse.class)
                            .getOutputStream()
                            .print(((Csv) value).text());
                }
            });
        }
    }
}
