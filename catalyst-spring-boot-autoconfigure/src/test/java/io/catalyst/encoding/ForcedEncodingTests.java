package io.catalyst.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.GET;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.RestController;

class ForcedEncodingTests {
    @ParameterizedTest
    @ValueSource(strings = {"server=tomcat", TestApp.JETTY})
    void anActionsEncodingWins(String server) {
        try (TestApp app = TestApp.start(Exports.class, server, "spring.servlet.encoding.force=true")) {
            for (String way : List.of("before", "after", "untyped", "returned", "write", "writer")) {
                Reply reply = app.get("/exports/csv/" + way);
                assertThat(reply.bytes()).as(way).isEqualTo("café".getBytes(ISO_8859_1));
                assertThat(reply.header("Content-Type")).as(way).endsWithIgnoringCase("charset=ISO-8859-1");
            }
            assertThat(app.get("/exports/csv/stated").bytes()).isEqualTo("café".getBytes(UTF_16BE));
        }
    }

    @RestController
    static class Exports {
        @GET("csv")
        String csv(Context c, String way) throws IOException {
            if (way.equals("after") || way.equals("stated")) {
                c.res().contentType(way.equals("after") ? "text/csv" : "text/csv;charset=UTF-16BE");
            }
            c.encoding(ISO_8859_1);
            switch (way) {
                case "returned" -> {
                    return "café";
                }
                case "before" -> c.res().contentType("text/csv").body("café");
                case "write" -> c.res().write("café");
                case "writer" ->
                    c.res()
                            .contentType("text/csv")
                            .servletResponse()
                            .getWriter()
                            .print("café");
                default -> c.res().body("café");
            }
            return null;
        }
    }
}
