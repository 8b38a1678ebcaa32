package io.catalyst.porting;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.GET;
import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.authentication.preauth.RequestHeaderAuthenticationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;

/** A proxy asks Perl who the user is, and names the user to Java in a header. */
class RemoteUserTests {
    @Test
    void theHeaderLogsInForOneRequest() {
        try (TestApp app = TestApp.start(PerlLogin.class, AccountController.class, TestApp.SECURITY)) {
            Reply reply =
                    app.call("GET /account").header("X-Remote-User", "ada").send();
            assertThat(reply.text()).isEqualTo("Hello, ada");
            assertThat(reply.headers().get("Set-Cookie")).isNull();
            assertThat(app.get("/account").status()).isEqualTo(403);
        }
    }

    @Configuration
    static class PerlLogin {
        @Bean
        SecurityFilterChain security(HttpSecurity http) {
            var header = new RequestHeaderAuthenticationFilter();
            header.setPrincipalRequestHeader("X-Remote-User");
            header.setExceptionIfHeaderMissing(false);
            header.setSecurityContextRepository(new RequestAttributeSecurityContextRepository());
            header.setAuthenticationManager(
                    user -> new PreAuthenticatedAuthenticationToken(user.getName(), "", List.of()));
            return http.addFilter(header)
                    .authorizeHttpRequests(all -> all.requestMatchers("/account/**")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .build();
        }
    }

    @CatalystController
    static class AccountController {
        @GET("")
        void show(Context c) {
            c.res().body("Hello, " + c.user().getName());
        }
    }
}
