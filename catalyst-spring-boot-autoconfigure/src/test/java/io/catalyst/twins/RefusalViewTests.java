package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import io.catalyst.Context;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.Private;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

/** A guard's refusal is not the endpoint's object, so the endpoint's JsonView has no say in it. */
class RefusalViewTests {
    @Test
    void aRefusalIsWrittenWithTheViewOfItsOwnAction() {
        try (TestApp app = TestApp.start(People.class)) {
            for (String how : List.of("returned", "adopted", "detached")) {
                assertThat(app.get("/people/" + how)).hasToString("403 {\"name\":\"ann\",\"reason\":\"closed\"}");
            }
            assertThat(app.get("/people/open")).hasToString("403 {\"name\":\"ann\"}");
            assertThat(app.get("/viewed")).hasToString("403 {\"name\":\"ann\"}");
        }
    }

    interface Public {}

    record Note(@JsonView(Public.class) String name, String reason) {}

    @RestController
    static class People {
        @Link("people")
        ResponseEntity<Note> check(Context c, String how) throws IOException {
            if (how.equals("adopted")) {
                c.res().from(refusal());
                c.detach();
            }
            if (how.equals("detached")) {
                c.detach("refusal");
            }
            return how.equals("returned") ? refusal() : null;
        }

        @Chained("check")
        @GET("")
        @JsonView(Public.class)
        void show(Context c) {
            c.detach("refusal");
        }

        @Link("viewed")
        @JsonView(Public.class)
        ResponseEntity<Note> viewed() {
            return refusal();
        }

        @Chained("viewed")
        @GET("")
        void below() {}

        @Private
        ResponseEntity<Note> refusal() {
            return ResponseEntity.status(403).body(new Note("ann", "closed"));
        }
    }
}
