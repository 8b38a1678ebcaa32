package io.catalyst.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Request;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.HttpHeaders;

@ExtendWith(OutputCaptureExtension.class)
class MalformedParameterTests {

    private static final List<String> BY_NAME = List.of("param", "servlet", "keyed", "model");

    @ParameterizedTest
    @EnumSource
    void aParameterThatNobodyReadsCostsNothing(Server server) {
        for (String bad : List.of("utm=f%EAte", "%E9=1", "utm=%u00e9")) {
            assertThat(server.ask(server.call("GET /run?a=1&" + bad), req -> req.param("a") + req.params("a")))
                    .isEqualTo("200 1[1]");
            for (String way : BY_NAME) {
                assertThat(Server.send(server.call("GET /bound/" + way + "?a=1&" + bad)))
                        .isEqualTo("200 1");
                for (String method : List.of("POST", "PUT", "PATCH", "DELETE")) {
                    assertThat(Server.send(
                                    server.call(method + " /bound/" + way).body(Call.FORM, bad + "&a=1")))
                            .isEqualTo("200 1");
                }
            }
        }
        for (String way : BY_NAME) {
            assertThat(Server.send(
                            server.call("POST /bound/" + way).multipart("name=\"b\"\r\n\r\né", "name=\"a\"\r\n\r\n1")))
                    .isEqualTo("200 1");
        }
    }

    @ParameterizedTest
    @EnumSource
    void itIsRefusedByNameAndInTheWholeMap(Server server) {
        String refusal = "400 The query parameter \"a\" is not percent-encoded UTF-8 text";
        for (String way : List.of("param", "servlet", "keyed", "model", "map")) {
            assertThat(Server.send(server.call("GET /bound/" + way + "?a=th%E9")))
                    .isEqualTo(refusal);
        }
        assertThat(server.ask(server.call("GET /run?a=1&a=%u00e9"), req -> req.param("a")))
                .isEqualTo(refusal);
        assertThat(server.ask(server.call("GET /run?a=%E9"), Request::parameters))
                .isEqualTo(refusal);
        assertThat(server.ask(server.call("GET /run?%E9=1"), Request::queryParameters))
                .startsWith("400 The name of");
    }

    @ParameterizedTest
    @EnumSource
    void aPercentSignThatStartsNoEscapeStays(Server server) {
        assertThat(server.ask(
                        server.call("POST /run?a=50%off&b=75%&c=%%41%u").body(Call.FORM, "d=%4"), Request::parameters))
                .isEqualTo("200 {a=[50%off], b=[75%], c=[%A%u], d=[%4]}");
    }

    @ParameterizedTest
    @EnumSource
    void aLinkKeepsItAsSentAndItStillCounts(Server server) {
        assertThat(server.ask(
                        server.call("GET /run?page=1&utm=f%EAte&%E9=1"),
                        req -> req.uriWith(Map.of("page", 2)).getRawQuery()))
                .isEqualTo("200 page=2&utm=f%EAte&%E9=1");
        assertThat(server.ask(server.call("GET /run?a=1" + "&b=%E9&%E9".repeat(10)), req -> req.param("a")))
                .contains("catalyst.limits.parameters");
    }

    @Test
    void rawBytesThatJettyPassesOnSpoilOnlyTheirPair() {
        assertThat(Server.JETTY.ask(Server.JETTY.call("GET /run?a=1&b=é"), req -> req.param("a")))
                .isEqualTo("200 1");
        assertThat(Server.JETTY.ask(Server.JETTY.call("GET /run?a=1&b=é"), req -> req.param("b")))
                .startsWith("400");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tomcat=true", TestApp.JETTY})
    void behindALoginPageABrowserGetsTheErrorPageAndNoErrorIsLogged(String server, CapturedOutput output) {
        try (TestApp app =
                TestApp.start(Server.Bound.class, TestApp.SECURITY, server, "spring.security.user.password=p")) {
            UnaryOperator<Call> browser = call -> call.header("Accept", "text/html")
                    .header("Authorization", "Basic " + HttpHeaders.encodeBasicAuth("user", "p", UTF_8));
            assertThat(browser.apply(app.call("GET /bound/param?a=th%E9"))
                            .send()
                            .toString())
                    .startsWith("400")
                    .contains("Whitelabel Error Page");
            assertThat(browser.apply(app.call("GET /bound/param?a=1&b=th%E9")).send())
                    .hasToString("200 1");
            assertThat(app.call("GET /bound/param?a=th%E9")
                            .header("Accept", "text/html")
                            .send()
                            .header("Location"))
                    .contains("/login");
        }
        assertThat(output.getAll()).doesNotContain(" ERROR ");
    }

    @ParameterizedTest
    @EnumSource
    void theServerItselfRefusesAPathThatIsNotUtf8(Server server) {
        assertThat(server.call("GET /run/gr%FCn").send().status()).isEqualTo(400);
    }

    @Test
    void tomcatRefusesAHostWithAnUnderscore() throws IOException {
        try (Socket open = Server.TOMCAT.call("GET /bound/param?a=1").open();
                Socket socket = new Socket(open.getInetAddress(), open.getPort())) {
            socket.getOutputStream().write("GET /bound/param?a=1 HTTP/1.1\r\nHost: my_app\r\n\r\n".getBytes(UTF_8));
            assertThat(Reply.read(socket.getInputStream(), true).status()).isEqualTo(400);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEscapeElsewhereInAQueryChangesNoAnswer(Server server) {
        for (String query : List.of(
                "a=1&=x",
                "=&a=1",
                "&&a=1&",
                "a",
                "a==+;b",
                "a=1&b=é",
                "a=é",
                "a=1&_charset_=none",
                "a=1" + "&b".repeat(18),
                "a=1" + "&b".repeat(19),
                "a=1" + "&".repeat(1500))) {
            for (String way : BY_NAME) {
                String line = "GET /bound/" + way + "?" + query;
                Reply plain = server.call(line + "&z=A").send();
                Reply escaped = server.call(line + "&z=%41").send();
                assertThat(plain.status()).as(line).isEqualTo(escaped.status());
                if (plain.status() == 200) {
                    assertThat(plain.text()).as(line).isEqualTo(escaped.text());
                }
            }
        }
    }
}
