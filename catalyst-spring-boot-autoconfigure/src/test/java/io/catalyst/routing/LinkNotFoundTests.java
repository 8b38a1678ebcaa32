package io.catalyst.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.LinkNotFoundException;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.support.Mvc;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

class LinkNotFoundTests {

    @ParameterizedTest
    @ValueSource(strings = {"action", "mapping"})
    void adviceLearnsTheLinkAndItsCapturesButTheReasonNamesNeither(String way) {
        Mvc.runner(Issues.class, Answers.class)
                .run(app -> assertThat(Mvc.get(app, "/orgs/acme/issues/WEB/07/" + way))
                        .isEqualTo("404 issue [WEB, 07], Not Found, 404 NOT_FOUND \"Not Found\", null"));
    }

    @RestController
    static class Issues {
        @Link("orgs")
        void org(String name) {}

        @Chained("org")
        @Link("issues")
        Optional<UUID> issue(String project, int number) {
            return Optional.empty();
        }

        @Chained("issue")
        @GET("action")
        String action() {
            return "found";
        }

        @Chained("issue")
        @GetMapping("/orgs/{name}/issues/{project}/{number}/mapping")
        String mapping() {
            return "found";
        }
    }

    @RestControllerAdvice
    static class Answers {
        @ExceptionHandler
        ResponseEntity<String> missing(LinkNotFoundException e) {
            return ResponseEntity.status(e.getStatusCode())
                    .body("%s %s, %s, %s, %s"
                            .formatted(
                                    e.link().name(),
                                    e.captures(),
                                    e.getReason(),
                                    e.getMessage(),
                                    e.getBody().getDetail()));
        }
    }
}
