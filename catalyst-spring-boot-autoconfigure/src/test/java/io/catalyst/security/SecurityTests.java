package io.catalyst.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.annotation.Args;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.Path;
import io.catalyst.annotation.PathPart;
import io.catalyst.annotation.Private;
import io.catalyst.annotation.Regex;
import io.catalyst.support.Call;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpHeaders;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.password.NoOpPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.firewall.DefaultHttpFirewall;
import org.springframework.security.web.firewall.FirewalledRequest;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

class SecurityTests {

    private static final String USER = "Basic " + HttpHeaders.encodeBasicAuth("user", "secret", UTF_8);
    private static final String ADMIN = "Basic " + HttpHeaders.encodeBasicAuth("admin", "secret", UTF_8);

    /** The firewall is wide open, so that only the dispatcher stands between an odd path and its action. */
    @AutoClose
    private static final TestApp APP =
            TestApp.start(Config.class, RootController.class, TestApp.SECURITY, "catalyst.allow-encoded-slashes=true");

    private static Reply get(String path, String credentials) {
        return APP.call("GET " + path).header("Authorization", credentials).send();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/admin/keys", "/admin/regex", "/admin/7/leaf"})
    void urlRulesApply(String path) {
        assertThat(get(path, ADMIN)).hasToString("200 SECRET");
        assertThat(get(path, USER).status()).isEqualTo(403);
    }

    static Stream<String> spellings() {
        List<String> patterns = List.of(
                "/admin/@/",
                "/admin/@//",
                "//admin/@",
                "/admin//@",
                "/%61dmin/@",
                "/%2561dmin/@",
                "/admin%2F@",
                "/admin%252F@",
                "/admin%5C@",
                "/admin;x/@",
                "/admin/@;x",
                "/admin/@%3Bx",
                "/admin/@/;x",
                "/admin/;x/@",
                "/;x/admin/@",
                "/admin;jsessionid=1/@",
                "/admin/@;jsessionid=1",
                "/admin/@/;jsessionid=1",
                "/;jsessionid=1/admin/@",
                "/./admin/@",
                "/admin/./@",
                "/admin/@/.",
                "/x/../admin/@",
                "/x/%2e%2e/admin/@",
                "/x/..;/admin/@",
                "/admin/@%0A",
                "/admin/@%20",
                "/admin/@.json",
                "/ADMIN/@");
        return Stream.of("keys", "regex", "7/leaf")
                .flatMap(tail -> patterns.stream().map(pattern -> pattern.replace("@", tail)));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void noSpellingOfAPathSlipsPastTheRuleOnIt(String path) {
        assertThat(get(path, USER).text()).doesNotContain("SECRET");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/guarded/leaf", "/endpoint", "/forwards", "/visits"})
    void preAuthorizeGuardsLinksAndEndpointsHoweverTheyAreReached(String path) {
        assertThat(get(path, ADMIN)).hasToString("200 SECRET");
        assertThat(get(path, USER).status()).isEqualTo(403);
        Reply anonymous = APP.call("GET " + path).header("Accept", "text/html").send();
        assertThat(anonymous.status()).isEqualTo(302);
        assertThat(anonymous.header("Location")).contains("/login");
    }

    @Test
    void aPreflightIsAnsweredAheadOfTheRules() {
        Reply reply = APP.call("OPTIONS /admin/keys")
                .header("Origin", "http://any.test")
                .header("Access-Control-Request-Method", "PUT")
                .send();
        assertThat(reply).hasToString("200");
        assertThat(reply.header("Access-Control-Allow-Methods")).isEqualTo("PUT");
    }

    @Test
    void theUserIsSpringSecuritys() {
        assertThat(get("/whoami", USER)).hasToString("200 user user user user");
    }

    @Test
    void csrfReadsItsTokenFromFormsAndMultipartAndLeavesThemWhole() {
        Reply session = APP.get("/token");
        Supplier<Call> post = () -> APP.call("POST /submit").header("Cookie", session.cookie());
        String form = "a=%E2%99%A5&_csrf=" + session.text();
        assertThat(post.get().body(Call.FORM, form).send()).hasToString("200 ♥ " + form);
        assertThat(post.get()
                        .multipart(
                                "name=\"_csrf\"\r\n\r\n" + session.text(),
                                "name=\"a\"\r\n\r\nx",
                                "name=\"f\"; filename=\"f\"\r\n\r\nfile")
                        .send())
                .hasToString("200 x file");
        assertThat(post.get().body(Call.FORM, "a=1").send().status()).isEqualTo(403);
        assertThat(post.get()
                        .body(Call.FORM, "a=%FF&_csrf=" + session.text())
                        .send()
                        .status())
                .isEqualTo(400);
        assertThat(post.get()
                        .multipart("name=\"f\"; filename=\"f\"\r\n\r\n" + "x".repeat(1_100_000))
                        .send()
                        .status())
                .isEqualTo(413);
    }

    @EnableMethodSecurity
    static class Config {
        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.authorizeHttpRequests(
                            rules -> rules.requestMatchers("/admin/keys", "/admin/regex", "/admin/7/leaf")
                                    .hasRole("ADMIN")
                                    .anyRequest()
                                    .permitAll())
                    .cors(Customizer.withDefaults())
                    .formLogin(Customizer.withDefaults())
                    .httpBasic(Customizer.withDefaults())
                    .build();
        }

        @Bean
        WebSecurityCustomizer noFirewall() {
            return web -> web.httpFirewall(new DefaultHttpFirewall() {
                @Override
                public FirewalledRequest getFirewalledRequest(HttpServletRequest request) {
                    return new FirewalledRequest(request) {
                        @Override
                        public void reset() {}
                    };
                }
            });
        }

        @Bean
        @SuppressWarnings("deprecation")
        PasswordEncoder plainPasswords() {
            return NoOpPasswordEncoder.getInstance();
        }

        @Bean
        UserDetailsService users() {
            return new InMemoryUserDetailsManager(
                    User.withUsername("user").password("secret").roles("USER").build(),
                    User.withUsername("admin").password("secret").roles("ADMIN").build());
        }
    }

    @RestController
    static class RootController {
        @Path("admin/keys")
        @Args(0)
        @CrossOrigin(methods = RequestMethod.PUT)
        String keys() {
            return "SECRET";
        }

        @Regex("^admin/regex$")
        @Args(0)
        String regex() {
            return "SECRET";
        }

        @Chained
        @CaptureArgs
        void admin(long id) {}

        @Chained("admin")
        @PathPart("leaf")
        @Args(0)
        String adminLeaf() {
            return "SECRET";
        }

        @Chained
        @CaptureArgs
        @PreAuthorize("hasRole('ADMIN')")
        void guarded() {}

        @Chained("guarded")
        String leaf() {
            return "SECRET";
        }

        @Local
        @PreAuthorize("hasRole('ADMIN')")
        String endpoint() {
            return "SECRET";
        }

        @Local
        String forwards(Context c) {
            c.forward("endpoint");
            return "SECRET";
        }

        @Local
        String visits(Context c) {
            c.visit("leaf");
            return "SECRET";
        }

        @Local
        String whoami(Context c, Principal principal, @AuthenticationPrincipal UserDetails details) {
            return c.user().getName() + " " + c.req().remoteUser() + " " + principal.getName() + " "
                    + details.getUsername();
        }

        @Local
        String token(CsrfToken token) {
            return token.getToken();
        }

        @Local
        void submit(Request req, Response res) throws IOException {
            res.body(req.param("a") + " "
                    + (req.upload("f") == null
                            ? req.bodyText()
                            : req.upload("f").text()));
        }

        /** Would turn a refusal into a 200, if it ever saw one. */
        @Private
        void end(Context c) {
            c.clearErrors();
        }
    }

    @RestController
    static class Payments {
        @Path("/pay")
        String pay(@AuthenticationPrincipal UserDetails me, UserDetails... payees) {
            return me.getUsername() + " pays " + payees.length;
        }
    }

    static class Users implements WebMvcConfigurer {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(
                    String.class,
                    UserDetails.class,
                    name -> org.springframework.security.core.userdetails.User.withUsername(name)
                            .password("x")
                            .build());
        }

        @Bean
        SecurityFilterChain basic(HttpSecurity http) {
            return http.httpBasic(Customizer.withDefaults()).build();
        }
    }

    @Test
    void aSegmentNeverFillsTheAuthenticationPrincipal() {
        try (TestApp shop =
                TestApp.start(TestApp.SECURITY, Payments.class, Users.class, "spring.security.user.password=p")) {
            String login = "Basic " + HttpHeaders.encodeBasicAuth("user", "p", UTF_8);
            assertThat(shop.call("GET /pay/alice")
                            .header("Authorization", login)
                            .send())
                    .hasToString("200 user pays 1");
        }
    }
}
