package io.catalyst.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.Path;
import io.catalyst.support.Call;
import io.catalyst.support.TestApp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.RestController;

class DeploymentTests {

    @ParameterizedTest
    @ValueSource(strings = {"tomcat=true", TestApp.JETTY})
    void contextServletAndProxyPrefixesAreInTheBase(String server) {
        try (TestApp app = TestApp.start(
                EchoController.class,
                server,
                "catalyst.allow-encoded-slashes=true",
                "server.servlet.context-path=/app",
                "spring.mvc.servlet.path=/web",
                "server.request.header.forwarded.strategy=framework",
                "server.request.header.forwarded.naming=x-forwarded",
                "server.request.header.forwarded.use-prefix=true")) {
            assertThat(app.call("PUT /app/web/echo/a%2Fb%25")
                            .body(Call.FORM, "q=%C3%A9")
                            .send())
                    .hasToString("200 http://app.test/app/web/echo/a%2Fb%25 echo/a%2Fb%25 false é");
            assertThat(app.call("PUT /app/web/echo/a")
                            .body(Call.FORM, "q=%E9")
                            .send()
                            .status())
                    .isEqualTo(400);
            assertThat(app.get("/app/web/echo/a/").header("Location")).isEqualTo("/app/web/echo/a");
            Call proxied = app.call("GET /app/web/echo/a")
                    .header("X-Forwarded-Proto", "https")
                    .header("X-Forwarded-Host", "shop.test")
                    .header("X-Forwarded-Prefix", "/p");
            assertThat(proxied.send()).hasToString("200 https://shop.test/p/web/echo/a echo/a true null");
        }
    }

    @Test
    void proxyHeadersAreNotTrustedByDefault() {
        try (TestApp app = TestApp.start(EchoController.class)) {
            assertThat(app.call("GET /echo/a")
                            .header("X-Forwarded-Host", "evil.test")
                            .send()
                            .text())
                    .startsWith("http://app.test/");
        }
    }

    @RestController
    static class EchoController {
        @Path
        String echo(Context c, String arg) {
            return c.uriForAction("/echo/echo", List.of(arg)) + " " + c.req().path() + " "
                    + c.req().secure() + " " + c.req().param("q");
        }
    }
}
