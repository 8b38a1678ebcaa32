package io.catalyst.bridge;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.web.util.WebUtils;

/**
 * Keeps the CSRF token in the session as plain data. Security replaces a token at a login, but sees none of Perl's. So
 * a token is good only for the user for whom it was made.
 */
final class PerlCsrfTokens implements CsrfTokenRepository {

    private static final String KEY = "spring_csrf";

    @Override
    public CsrfToken generateToken(HttpServletRequest request) {
        return token(UUID.randomUUID().toString());
    }

    @Override
    public void saveToken(@Nullable CsrfToken token, HttpServletRequest request, HttpServletResponse response) {
        WebUtils.setSessionAttribute(
                request, KEY, token == null ? null : Map.of("token", token.getToken(), "user", owner(request)));
    }

    @Override
    public @Nullable CsrfToken loadToken(HttpServletRequest request) {
        return WebUtils.getSessionAttribute(request, KEY) instanceof Map<?, ?> stored
                        && owner(request).equals(String.valueOf(stored.get("user")))
                        && stored.get("token") instanceof String value
                ? token(value)
                : null;
    }

    private static String owner(HttpServletRequest request) {
        Visit visit = Visit.of(request);
        PerlUser user = visit == null ? null : visit.user();
        return user == null ? "" : user.name();
    }

    private static CsrfToken token(String value) {
        return new DefaultCsrfToken("X-CSRF-TOKEN", "_csrf", value);
    }
}
