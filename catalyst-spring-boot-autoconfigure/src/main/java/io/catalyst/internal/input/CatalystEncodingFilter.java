package io.catalyst.internal.input;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;
import org.springframework.web.util.WebUtils;

/**
 * Wraps the requests that an action may answer, so that their text is decoded once and strictly. Others pass untouched.
 */
public final class CatalystEncodingFilter implements Filter, Ordered {

    /** After forwarded headers are applied; ahead of the hidden-method and form filters, and Spring Security. */
    public static final int ORDER = -10_100;

    private static final String CONTENT = CatalystEncodingFilter.class.getName() + ".CONTENT";

    private final EarlyAnswer early;
    private final InputSettings settings;
    private final Predicate<HttpServletRequest> ours;
    private final List<String> skipMarks;
    private final Supplier<Optional<MultipartResolver>> multipartResolver;

    /** What may answer a request before it is decoded. A filter of its own would add a step to every request. */
    public interface EarlyAnswer {

        /** Returns whether it has answered. */
        boolean answers(ServletRequest request, ServletResponse response) throws IOException, ServletException;
    }

    /** Takes the names of the {@code FormContentFilter}s, which would eat the body of a PUT. */
    public CatalystEncodingFilter(
            EarlyAnswer early,
            InputSettings settings,
            Predicate<HttpServletRequest> ours,
            List<String> formFilters,
            Supplier<Optional<MultipartResolver>> multipartResolver) {
        this.multipartResolver = SingletonSupplier.of(multipartResolver);
        this.early = early;
        this.settings = settings;
        this.ours = ours;
        this.skipMarks = formFilters.stream()
                .map(name -> name + OncePerRequestFilter.ALREADY_FILTERED_SUFFIX)
                .toList();
    }

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (early.answers(request, response)) {
            return;
        }
        if (request instanceof HttpServletRequest http
                && hasTextToDecode(http)
                && !isParsedElsewhere(http)
                && ours.test(http)) {
            decode(http, (HttpServletResponse) response, chain);
        } else if (request.getDispatcherType() == DispatcherType.ERROR
                && request.getAttribute(CONTENT) instanceof RequestContent content) {
            // Or the error page would be lost to the container's attempt at the same input, or wait for all of it.
            HttpServletRequest safe = new DecodedParameters((HttpServletRequest) request, content);
            chain.doFilter(
                    content.type().value().startsWith("multipart/") ? new LazyMultipartRequest(safe) : safe, response);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Most GET requests have a query that the container reads just as we do, and need not be looked up. */
    private boolean hasTextToDecode(HttpServletRequest request) {
        String query = request.getQueryString();
        return request.getDispatcherType() == DispatcherType.REQUEST
                && (request.getContentType() != null || (query != null && !FormParser.isPlain(query, settings)));
    }

    /** A resolver that does not use the container's parser reads the body itself, and is left alone with it. */
    private boolean isParsedElsewhere(HttpServletRequest request) {
        MultipartResolver resolver = multipartResolver.get().orElse(null);
        return resolver != null
                && !(resolver instanceof StandardServletMultipartResolver)
                && resolver.isMultipart(request);
    }

    /** Only Boot's own resolver can be put off. Any other may scan or refuse files, and must be asked. */
    private boolean mayParseLater(HttpServletRequest request) {
        MultipartResolver resolver = multipartResolver.get().orElse(null);
        return resolver != null
                && resolver.getClass() == StandardServletMultipartResolver.class
                && resolver.isMultipart(request)
                && WebUtils.getNativeRequest(request, MultipartRequest.class) == null;
    }

    private void decode(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        DecodedRequest decoded = new DecodedRequest(request, settings);
        if (decoded.content().type().isForm()) {
            skipMarks.forEach(mark -> request.setAttribute(mark, true));
        }
        boolean multipart = settings.multipart() && mayParseLater(request);
        request.setAttribute(CONTENT, decoded.content());
        try {
            chain.doFilter(multipart ? new LazyMultipartRequest(decoded) : decoded, response);
        } catch (RuntimeException | ServletException failure) {
            // Another filter asked for a parameter, outside the reach of Spring's exception handling.
            ClientError error = ClientError.in(failure);
            if (error == null || response.isCommitted()) {
                throw failure;
            }
            error.send(request, response);
        }
    }
}
