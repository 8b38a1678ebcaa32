package io.catalyst.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRequestAttributeHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Runs the manual's Java and YAML, with Spring Security. {@link Perl} runs its Perl. */
class ManualTests {

    private static final String IMPORTS = """
            package example;
            import io.catalyst.*;
            import io.catalyst.annotation.*;
            import org.springframework.context.annotation.*;
            import org.springframework.security.config.annotation.web.builders.HttpSecurity;
            import org.springframework.security.web.SecurityFilterChain;
            import org.springframework.security.web.authentication.LoginUrlAuthenticationEntryPoint;
            import org.springframework.web.bind.annotation.RequestParam;
            """;

    private static Perl perl;
    private static URLClassLoader loader;
    private static ConfigurableApplicationContext application;

    @BeforeAll
    static void start(@TempDir Path directory) throws Exception {
        perl = Perl.get();
        Path source = Files.writeString(directory.resolve("Example.java"), IMPORTS + Manual.blocks("java"));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-parameters",
                                "-proc:none",
                                source.toString(),
                                "-d",
                                directory.toString()))
                .isZero();
        Path yaml = Files.writeString(
                directory.resolve("application.yml"), Manual.blocks("yaml").replace(":5000", ":" + perl.port()));
        loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, ManualTests.class.getClassLoader());
        application = new SpringApplicationBuilder(
                        new DefaultResourceLoader(loader),
                        More.class,
                        loader.loadClass("example.BasketController"),
                        loader.loadClass("example.Rules"))
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "server.servlet.context-path=/shop",
                        "catalyst.warnings.fail=true",
                        "spring.config.location=" + yaml.toUri(),
                        "CATALYST_BRIDGE_SECRET=" + Perl.SECRET)
                .run();
    }

    @AfterAll
    static void stop() throws IOException {
        if (application != null) {
            application.close();
            loader.close();
        }
    }

    private static Visitor visitor(String name) throws Exception {
        Visitor visitor = new Visitor(perl.url() + "/shop", application);
        visitor.get("/perl/login/" + name);
        return visitor;
    }

    @Test
    void theBasketIsShared() throws Exception {
        Visitor ada = visitor("ada");
        assertThat(ada.get("POST /basket/add?item=tea")).isEqualTo("403");
        assertThat(ada.get("POST /basket/add?item=tea", "X-CSRF-TOKEN", ada.get("/token")))
                .isEqualTo("303");
        assertThat(ada.get("/basket/show")).contains("\"user\":\"ada\"", "\"item\":\"tea\"");

        assertThat(ada.get("/perl/page")).isEqualTo("{\"message\":\"Added tea\"}");
        assertThat(ada.get("/perl/state")).contains("\"item\":\"tea\"");
    }

    @Test
    void aRoleIsNeededAndAStrangerIsSentToLogInWithoutASession() throws Exception {
        assertThat(visitor("bob").get("/basket/show")).isEqualTo("403");
        Visitor stranger = visitor("eve");
        assertThat(stranger.send("/basket/show")
                        .headers()
                        .firstValue("Location")
                        .orElseThrow())
                .endsWith("/shop/login");
        assertThat(stranger.jar).isEmpty();
    }

    @Test
    void aTokenFromBeforeTheLoginIsRefusedAndLogoutIsPerls() throws Exception {
        Visitor visitor = visitor("eve");
        String early = visitor.get("/token");
        visitor.get("/perl/login/ada");
        assertThat(visitor.get("POST /logout", "X-CSRF-TOKEN", early)).isEqualTo("403");
        assertThat(visitor.get("POST /logout", "X-CSRF-TOKEN", visitor.get("/token")))
                .isEqualTo("302");
        assertThat(visitor.get("/perl/user")).isEqualTo("\"nobody\"");
    }

    @Test
    void aStatelessChainAcceptsNoCookieAndAnOpenPageCallsNobody() throws Exception {
        Visitor ada = visitor("ada");
        long before = perl.calls();
        assertThat(ada.get("/open")).isEqualTo("open");
        assertThat(perl.calls()).isEqualTo(before);
        assertThat(ada.get("/api/open")).isEqualTo("403");
    }

    @Test
    void aFormOfPerlsCanSendTheTokenFromTheSession() throws Exception {
        Visitor ada = visitor("ada");
        ada.get("/token");
        String token = JsonMapper.shared()
                .readTree(ada.get("/perl/state"))
                .at("/spring_csrf/token")
                .asString();
        assertThat(ada.get("POST /unmasked/open?_csrf=" + token)).isEqualTo("open");
    }

    @EnableAutoConfiguration
    @RestController
    static class More {

        @Bean
        @Order(1)
        SecurityFilterChain api(HttpSecurity http) {
            return http.securityMatcher("/api/**")
                    .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                    .authorizeHttpRequests(rules -> rules.anyRequest().authenticated())
                    .build();
        }

        @Bean
        @Order(2)
        SecurityFilterChain unmasked(HttpSecurity http) {
            return http.securityMatcher("/unmasked/**")
                    .csrf(csrf -> csrf.csrfTokenRequestHandler(new CsrfTokenRequestAttributeHandler()))
                    .build();
        }

        @GetMapping("/token")
        String token(CsrfToken token) {
            return token.getToken();
        }

        @RequestMapping({"/open", "/*/open"})
        String open() {
            return "open";
        }
    }
}
