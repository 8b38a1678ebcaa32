package io.catalyst.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Args;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.support.Mvc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.ApiVersionConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@ExtendWith(OutputCaptureExtension.class)
class MappingClashTests {

    @Test
    void aMappingThatAnswersIsNoClash(CapturedOutput output) {
        Mvc.runner(Reachable.class)
                .withPropertyValues("catalyst.strict=true")
                .run(app -> assertThat(app).hasNotFailed());
        assertThat(output.getAll()).doesNotContain("claim the same path");
    }

    @Test
    void aMappingThatNoRequestReachesIsReportedWithoutStoppingAStrictApplication(CapturedOutput output) {
        Mvc.runner(Unreachable.class)
                .withPropertyValues("catalyst.strict=true")
                .run(app -> assertThat(app).hasNotFailed());
        assertThat(output.getAll())
                .contains(
                        "Unreachable#json (/books/{id}.json) claim the same path; the action answers, so no request reaches the mapping there");
    }

    @RestController
    static class Reachable implements WebMvcConfigurer {
        @Override
        public void configureApiVersioning(ApiVersionConfigurer versions) {
            versions.useRequestHeader("API-Version");
        }

        @Path("/books")
        @GET
        void show(long id) {}

        @Chained("/")
        @PathPart("files")
        @Args
        void files() {}

        @GetMapping(path = "/books/{id}", version = "2")
        void second() {}

        @GetMapping({"/books/new", "/books/{id}.json", "/files/index"})
        void others() {}
    }

    @RestController
    static class Unreachable {
        @Path("/books")
        @GET
        void show(String id) {}

        @GetMapping("/books/{id}.json")
        void json() {}
    }
}
