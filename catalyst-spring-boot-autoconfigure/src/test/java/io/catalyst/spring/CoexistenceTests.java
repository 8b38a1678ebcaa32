package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Response;
import io.catalyst.annotation.ActionName;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.Private;
import io.catalyst.support.TestApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

@ParameterizedClass
@ValueSource(
        classes = {
            CoexistenceTests.WithDefault.class,
            CoexistenceTests.WithPath.class,
            CoexistenceTests.WithCapture.class
        })
class CoexistenceTests {

    private static TestApp app;

    @org.junit.jupiter.params.Parameter
    Class<?> catchAll;

    @BeforeParameterizedClassInvocation
    static void start(Class<?> catchAll) {
        app = TestApp.start(
                catchAll,
                Springs.class,
                BooksController.class,
                TestApp.ACTUATOR,
                "spring.web.resources.static-locations=classpath:/site/",
                "spring.web.resources.chain.strategy.content.enabled=true");
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/spring,200 spring",
        "/slash/,200 spring",
        "/function,200 function",
        "/app.css,200 p {}",
        "/,200 welcome",
        "/other.css,200 catalyst",
        "/a/b,200 catalyst"
    })
    void aCatchAllGetsOnlyWhatNothingElseHas(String path, String answer) {
        assertThat(app.get(path)).hasToString(answer);
    }

    @Test
    void versionedFilesActuatorAndErrorPagesStillWork() {
        assertThat(app.get(app.bean(ResourceUrlProvider.class).getForLookupPath("/app.css")))
                .hasToString("200 p {}");
        assertThat(app.get("/actuator/health").json().get("status").asString()).isEqualTo("UP");
        assertThat(app.get("/failing").json().get("status").asInt()).isEqualTo(500);
        assertThat(app.call("POST /spring").send().status()).isEqualTo(405);
    }

    @Test
    void aLiteralRouteComesBeforeSpringsPatternsAndSharesItsPathByMethod() {
        assertThat(app.get("/books/list")).hasToString("200 books");
        assertThat(app.get("/authors/list")).hasToString("200 spring");
        assertThat(app.call("POST /books/list").send()).hasToString("200 spring");
    }

    @RestController
    static class Springs {
        @GetMapping({"/spring", "/slash/"})
        String spring() {
            return "spring";
        }

        @RequestMapping("/{any}/list")
        String pattern() {
            return "spring";
        }

        @GetMapping("/failing")
        void failing() {
            throw new IllegalStateException();
        }

        @Bean
        RouterFunction<ServerResponse> function() {
            return RouterFunctions.route()
                    .GET("/function", request -> ServerResponse.ok().body("function"))
                    .build();
        }
    }

    @RestController
    static class BooksController {
        @Local
        @GET
        String list() {
            return "books";
        }
    }

    @CatalystController(namespace = "")
    static class WithDefault {
        @Private
        @ActionName("default")
        void fallback(Response res) {
            res.body("catalyst");
        }
    }

    @CatalystController(namespace = "")
    static class WithPath {
        @Path
        void all(Response res) {
            res.body("catalyst");
        }
    }

    @CatalystController(namespace = "")
    static class WithCapture {
        @Chained
        @PathPart("")
        @CaptureArgs(1)
        void language() {}

        @Chained("language")
        @PathPart("")
        void page(Response res) {
            res.body("catalyst");
        }
    }
}
