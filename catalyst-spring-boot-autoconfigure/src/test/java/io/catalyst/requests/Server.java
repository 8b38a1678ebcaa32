package io.catalyst.requests;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.annotation.Local;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.core.io.InputStreamResource;
import org.springframework.util.FileCopyUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.util.function.ThrowingFunction;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** One application on each container, shared by the tests of this package. */
enum Server {
    TOMCAT("tomcat=true"),
    JETTY(TestApp.JETTY);

    private final Supplier<TestApp> app;

    Server(String property) {
        this.app = SingletonSupplier.of(
                () -> TestApp.start(Scripted.class, Bound.class, property, "catalyst.limits.parameters=20"));
    }

    Call call(String line) {
        return app.get().call(line);
    }

    /** Returns the status, and either what the script gave or the reason of a refusal. */
    String ask(Call call, ThrowingFunction<Request, Object> script) {
        return describe(run(call, c -> c.res().body(String.valueOf(script.applyWithException(c.req())))));
    }

    Reply run(Call call, ThrowingConsumer<Context> script) {
        return Scripted.run(app.get(), call, script);
    }

    static String describe(Reply reply) {
        return "application/problem+json".equals(reply.header("Content-Type"))
                ? reply.status() + " " + reply.json().get("detail").asString()
                : reply.toString();
    }

    static String send(Call call) {
        return describe(call.send());
    }

    record Named(String a) {}

    /** Spring's ways to read the same input. */
    @RestController
    static class Bound {
        @Local
        String param(@RequestParam String a) {
            return a;
        }

        @Local
        String servlet(HttpServletRequest request) {
            return request.getParameter("a");
        }

        @Local
        String keyed(HttpServletRequest request) {
            return request.getParameterMap().get("a")[0];
        }

        @Local
        String model(@ModelAttribute Named named) {
            return named.a();
        }

        @Local
        String map(@RequestParam Map<String, String> all) {
            return all.toString();
        }

        @Local
        String body(@RequestBody(required = false) Named named) {
            return String.valueOf(named);
        }

        @Local
        String text(@RequestBody String text) {
            return text;
        }

        @Local
        String reader(Reader in) throws IOException {
            return FileCopyUtils.copyToString(in);
        }

        @Local
        int bytes(@RequestBody byte[] bytes) {
            return bytes.length;
        }

        @Local
        int stream(@RequestBody InputStreamResource body) throws IOException {
            return body.getInputStream().readAllBytes().length;
        }

        @Local
        String part(@RequestPart Named a) {
            return a.a();
        }

        @Local
        int partBytes(@RequestPart byte[] a) {
            return a.length;
        }

        @Local
        String file(@RequestParam MultipartFile f) {
            return f.getOriginalFilename();
        }

        @Local
        String cookie(@CookieValue String a) {
            return a;
        }
    }
}
