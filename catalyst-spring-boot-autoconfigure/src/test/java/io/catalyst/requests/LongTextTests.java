package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A large body is checked where it lies, by the rules for a small one. */
class LongTextTests {
    private static final String JSON = "application/json";

    @ParameterizedTest
    @EnumSource
    void everyCharacterArrivesWhereverThePiecesEnd(Server server) {
        String json = "{\"a\":\"" + "é€\\ud83d\\ude00\\\\ud800x".repeat(9000) + "\"}";
        String expected = "200 Named[a=" + "é€😀\\ud800x".repeat(9000) + "]";
        for (byte[] bytes : List.of(json.getBytes(UTF_8), ("\uFEFF" + json).getBytes(UTF_8), json.getBytes(UTF_16LE))) {
            assertThat(Server.send(server.call("POST /bound/body").body(JSON, bytes)))
                    .isEqualTo(expected);
        }
        assertThat(Server.send(server.call("POST /bound/text").body(JSON, json.getBytes(UTF_8))))
                .isEqualTo("200 " + json);
    }

    @ParameterizedTest
    @ValueSource(strings = {"é", "\\ud800", "\\ude00", "\\ud800x\\ude00", "\\ud800\\n", "\\ud800\\ud800\\ude00"})
    void aFaultFarIntoItIsRefused(String fault) {
        byte[] bytes = ("{\"a\":\"" + "x".repeat(20_000) + fault + "\"}").getBytes(ISO_8859_1);
        assertThat(Server.send(Server.TOMCAT.call("POST /bound/body").body(JSON, bytes)))
                .startsWith("400 The request body");
    }
}
