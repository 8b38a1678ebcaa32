package io.catalyst.port;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

/** The proxy that asks Perl's {@code /whoami} has left the manual, but goes on working for those who set it up. */
class WhoamiTests {
    @Test
    void javaIsToldTheUserAndPerlStillAnswersTheRest(@TempDir Path directory) throws Exception {
        Programs.need("perl", "-MCatalyst", "-MStarman", "-e1");
        Programs.need(Programs.NGINX, "-v");
        Run run = Run.port(Programs.dump("Whoami", directory), directory);
        Files.writeString(directory.resolve("src/shop/Own.java"), """
                package shop;
                @io.catalyst.annotation.CatalystController class Own {
                    @io.catalyst.annotation.GET("/me") void me(io.catalyst.Context c) { c.res().body("java " + c.req().header("X-Remote-User")); }
                }""");
        try (Servers servers = new Servers(directory);
                ConfigurableApplicationContext app = JavaApp.start(directory, run, 0)) {
            int front = servers.nginx(
                    Path.of("src/test/resources/whoami-nginx.conf"), NewProject.portOf(app), servers.starman("Whoami"));
            assertThat(Answer.get(front, "/me", "Cookie: login=ada", "X-Remote-User: root")
                            .body())
                    .isEqualTo("java ada");
            assertThat(Answer.get(front, "/me", "X-Remote-User: root").body()).isEqualTo("java null");
            assertThat(Answer.get(front, "/other").body()).isEqualTo("perl");
        }
    }
}
