package io.catalyst.bridge;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.LogoutConfigurer;
import org.springframework.security.web.context.DelegatingSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.NullRequestCache;
import org.springframework.security.web.savedrequest.RequestCache;

/** Replaces those defaults of a filter chain that keep Java objects in the session. */
final class BridgeSecurity extends AbstractHttpConfigurer<BridgeSecurity, HttpSecurity> {

    /** Runs before the application configures its chain, which can therefore choose otherwise. */
    static void addTo(HttpSecurity http) {
        http.csrf(csrf -> csrf.csrfTokenRepository(new PerlCsrfTokens())).with(new BridgeSecurity());
    }

    /** Runs after Security has chosen its defaults. A stateless chain has others, and must not accept a cookie. */
    @Override
    public void init(HttpSecurity http) {
        SecurityContextRepository contexts = http.getSharedObject(SecurityContextRepository.class);
        if (contexts == null || contexts instanceof DelegatingSecurityContextRepository) {
            http.setSharedObject(SecurityContextRepository.class, new PerlSecurityContexts());
            LogoutConfigurer<?> logout = logoutOf(http);
            if (logout != null) {
                logout.addLogoutHandler((request, response, user) ->
                        Optional.ofNullable(Visit.of(request)).ifPresent(Visit::logout));
            }
        }
        // Perl's login page would not return to a saved request.
        if (http.getSharedObject(RequestCache.class) instanceof HttpSessionRequestCache) {
            http.setSharedObject(RequestCache.class, new NullRequestCache());
        }
    }

    @SuppressWarnings("unchecked") // A class literal has no type argument.
    private static @Nullable LogoutConfigurer<?> logoutOf(HttpSecurity http) {
        return http.getConfigurer(LogoutConfigurer.class);
    }
}
