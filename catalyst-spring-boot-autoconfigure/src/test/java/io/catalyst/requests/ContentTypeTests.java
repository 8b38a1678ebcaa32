package io.catalyst.requests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentTypeTests {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "; utf-8",
                "; charset=utf-8; charset=UTF-8",
                ";charset=utf-8;CHARSET=none",
                ";charset=",
                ";;",
                "; v=1; v=2",
                "; profile=http://a/b c",
                "; a b=c",
                "; =c",
                "; v=",
                "; q=high",
                "; v=\"open",
                "; v=a\"b\\"
            })
    void everyWayToReadABodyForgivesTheParameters(String parameters) {
        String type = "application/json" + parameters;
        String json = "{\"a\":\"1\"}";
        for (Server server : Server.values()) {
            assertThat(server.ask(
                            server.call("POST /run").body(type, json),
                            req -> req.bodyData() + " " + req.contentType().getSubtype() + " "
                                    + req.headers().getContentType().getSubtype()))
                    .isEqualTo("200 {a=1} json json");
            Map.of("body", "Named[a=1]", "text", json, "bytes", "9", "stream", "9")
                    .forEach((way, expected) -> assertThat(Server.send(
                                    server.call("POST /bound/" + way).body(type, json)))
                            .as(way)
                            .isEqualTo("200 " + expected));
            String part = "name=\"a\"; filename=\"a\"\r\nContent-Type: " + type + "\r\n\r\n" + json;
            assertThat(Server.send(server.call("POST /bound/part").multipart(part)))
                    .isEqualTo("200 1");
            assertThat(Server.send(server.call("POST /bound/partBytes").multipart(part)))
                    .isEqualTo("200 9");
        }
    }
}
