package io.catalyst.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.sample.model.BookForm;
import io.catalyst.sample.model.ReviewForm;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.DefaultRedirectStrategy;
import org.springframework.security.web.RedirectStrategy;
import org.springframework.security.web.access.AccessDeniedHandlerImpl;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;

/** Takes a reader to the login page and back. The parameter {@code next} holds the way back. */
final class LoginSteps {
    /** Only a path of this site, so that no link to the login page can lead elsewhere. */
    private static final Pattern LOCAL = Pattern.compile("/(?!/|login)[!-\\[\\]-~]*");

    private final RedirectStrategy redirects = new DefaultRedirectStrategy();
    private final SavedRequestAwareAuthenticationSuccessHandler savedRequest =
            new SavedRequestAwareAuthenticationSuccessHandler();
    private final FlashMapManager flashes;

    LoginSteps(FlashMapManager flashes) {
        this.flashes = flashes;
        savedRequest.setDefaultTargetUrl("/books");
    }

    void succeeded(HttpServletRequest request, HttpServletResponse response, Authentication user)
            throws IOException, ServletException {
        String next = request.getParameter("next");
        if (next != null && LOCAL.matcher(next).matches()) {
            redirects.sendRedirect(request, response, next);
        } else {
            savedRequest.onAuthenticationSuccess(request, response, user);
        }
    }

    /** The name travels in the flash, since people sometimes type their password there. */
    void failed(HttpServletRequest request, HttpServletResponse response, String reason) throws IOException {
        flash("/login", Map.of("username", Objects.toString(request.getParameter("username"), "")), request, response);
        askForLogin(reason, request.getParameter("next"), request, response);
    }

    /** A form with a token that is not this session's comes from an old page. One with no token is a forgery. */
    void denied(HttpServletRequest request, HttpServletResponse response, AccessDeniedException denial)
            throws IOException, ServletException {
        String path = request.getRequestURI().substring(request.getContextPath().length());
        if (!(denial instanceof CsrfException) || request.getParameter("_csrf") == null) {
            new AccessDeniedHandlerImpl().handle(request, response, denial);
        } else if (path.equals("/login")) {
            failed(request, response, "expired");
        } else if (path.startsWith("/books")) {
            String form =
                    path.equals("/books") ? "/books/new" : path.replaceFirst("(/reviews|(/reviews/\\d+)?/delete)$", "");
            keepWhatWasTyped(path, form, request, response);
            askForLogin("expired", form, request, response);
        } else {
            askForLogin(
                    "expired",
                    Objects.toString(request.getHeader(HttpHeaders.REFERER), "").replaceFirst("^\\w+://[^/]*", ""),
                    request,
                    response);
        }
    }

    private void keepWhatWasTyped(String path, String form, HttpServletRequest request, HttpServletResponse response) {
        if (path.endsWith("/delete")) {
            flash(form, Map.of("notice", "Nothing was deleted. Please try again."), request, response);
        } else if (path.contains("/reviews")) {
            ReviewForm typed = new ReviewForm(request.getParameter("stars"), request.getParameter("remark"));
            flash(
                    form,
                    Map.of("form", typed, "notice", "Your review is not saved yet. Please send it again."),
                    request,
                    response);
        } else {
            BookForm typed = new BookForm(
                    request.getParameter("title"), request.getParameter("author"), request.getParameter("published"));
            flash(
                    form,
                    Map.of(
                            "form",
                            typed,
                            "notice",
                            "The book is not saved yet. Please send it again, with its cover if you chose one."),
                    request,
                    response);
        }
    }

    private void flash(String path, Map<String, ?> values, HttpServletRequest request, HttpServletResponse response) {
        FlashMap flash = new FlashMap();
        flash.putAll(values);
        flash.setTargetRequestPath(request.getContextPath() + path);
        flashes.saveOutputFlashMap(flash, request, response);
    }

    private void askForLogin(
            String reason, @Nullable String next, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        redirects.sendRedirect(
                request,
                response,
                "/login?" + reason + (next == null || next.isEmpty() ? "" : "&next=" + URLEncoder.encode(next, UTF_8)));
    }
}
