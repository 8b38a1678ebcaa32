package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.support.Call;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.http.ResponseCookie;
import org.springframework.util.function.ThrowingConsumer;

class CookieAndRedirectTests {

    @ParameterizedTest
    @EnumSource
    void aCookieIsItsUtf8TextOrElseAsSent(Server server) {
        for (String sent : List.of(Call.raw("grün", UTF_8), "grün")) {
            assertThat(server.ask(
                            server.call("GET /run").header("Cookie", "b=1; a=" + sent),
                            req -> req.cookie("a").getValue()))
                    .isEqualTo("200 grün");
            assertThat(Server.send(server.call("GET /bound/cookie").header("Cookie", "b=1; a=" + sent)))
                    .isEqualTo("200 grün");
        }
        assertThat(server.ask(
                        server.call("GET /run").header("Cookie", "a=%C3%BC+"),
                        req -> req.cookie("a").getValue()))
                .isEqualTo("200 %C3%BC+");
    }

    @Test
    void aCookieWithoutAPathGetsTheApplications() {
        ThrowingConsumer<Context> set = c -> c.res()
                .cookie(ResponseCookie.from("a", "1").httpOnly(true).build())
                .cookie(ResponseCookie.from("b", "2").path("/b").build());
        assertThat(Server.TOMCAT
                        .run(Server.TOMCAT.call("GET /run/deep/er"), set)
                        .header("Set-Cookie"))
                .isEqualTo("a=1; Path=/; HttpOnly, b=2; Path=/b");
        try (TestApp app = TestApp.start(Scripted.class, "server.servlet.context-path=/shop")) {
            assertThat(Scripted.run(app, app.call("GET /shop/run"), set).header("Set-Cookie"))
                    .startsWith("a=1; Path=/shop;");
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            https://bücher.example/é?é,  https://xn--bcher-kva.example/%C3%A9?%C3%A9
            //é@BÜCHER.example:8443,     //%C3%A9@xn--bcher-kva.example:8443
            /a//bücher,                  /a//b%C3%BCcher
            https://faß.example/,        https://fa%C3%9F.example/
            https://a℀.example/,         https://a%E2%84%80.example/
            """)
    void aRedirectsHostIsInPunycodeAndNeverAnother(String url, String location) {
        assertThat(Server.TOMCAT
                        .run(Server.TOMCAT.call("GET /run"), c -> c.res().redirect(url))
                        .header("Location"))
                .isEqualTo(location);
    }
}
