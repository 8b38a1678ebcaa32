package io.catalyst.responses;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Response;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Produces;
import io.catalyst.support.TestApp;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

class VaryTests {
    @AutoClose
    static final TestApp APP = TestApp.start(Odes.class);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "body?vary=Cookie | Cookie,Accept",
                "body?vary=Cookie,accept | Cookie,accept",
                "body?vary=Accept-Language | Accept-Language,Accept",
                "write?vary=Cookie | Cookie,Accept",
                "fail?vary=Cookie | Cookie,Accept"
            })
    void producesAddsAcceptAfterTheActionsOwn(String target, String vary) {
        assertThat(String.join(",", APP.get("/odes/show/" + target).headers().get("Vary")))
                .isEqualTo(vary);
    }

    @RestController
    static class Odes {
        @GET("show")
        @Produces({"text/plain", "application/json"})
        void show(Response res, String way, @RequestParam String vary) throws IOException {
            res.header("Vary", vary);
            switch (way) {
                case "body" -> res.body("ode");
                case "write" -> res.write("ode");
                default -> throw new ResponseStatusException(HttpStatus.GONE);
            }
        }
    }
}
