package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

class LinkFutureTests {
    @Test
    void aChildThatDoesNotTakeItStopsStartUp() {
        assertFound(
                failure(Hasty.class, "catalyst.warnings.fail=false"),
                "Hasty#permit returns a CompletableFuture that Hasty#burn does not take");
    }

    @Test
    void everyChildMayTakeItAndALinkDoesSoForItsOwnChildren() {
        assertThat(answer("DELETE /permit/checked", Patient.class)).isEqualTo("403");
    }

    static class Permits {
        @Link
        CompletableFuture<Boolean> permit() {
            return CompletableFuture.completedFuture(false);
        }

        @Chained("permit")
        @GET("")
        boolean show(CompletableFuture<Boolean> permit) {
            return permit.join();
        }
    }

    @RestController
    static class Hasty extends Permits {
        @Chained("permit")
        @DELETE("")
        void burn() {}
    }

    @RestController
    static class Patient extends Permits {
        @Chained("permit")
        @Link
        ResponseEntity<Void> checked(CompletableFuture<Boolean> permit) {
            return permit.join() ? null : ResponseEntity.status(403).build();
        }

        @Chained("checked")
        @DELETE("")
        void burn() {}
    }
}
