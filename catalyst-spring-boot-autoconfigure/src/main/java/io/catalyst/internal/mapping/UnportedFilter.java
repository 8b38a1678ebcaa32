package io.catalyst.internal.mapping;

import io.catalyst.internal.http.RequestUris;
import io.catalyst.internal.input.CatalystEncodingFilter;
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
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.http.server.PathContainer;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.util.pattern.PathPattern;

/** Answers for an unported action before a filter can ask for a login or a CSRF token that only Perl knows of. */
public final class UnportedFilter implements Filter, CatalystEncodingFilter.EarlyAnswer {

    /** Ahead of a filter that replaces {@link CatalystEncodingFilter}, which otherwise asks this one itself. */
    public static final int ORDER = CatalystEncodingFilter.ORDER - 100;

    private final Ownership ownership;
    private final Predicate<HttpServletRequest> staticFile;
    private final List<PathPattern> except;

    public UnportedFilter(Ownership ownership, Supplier<ResourceUrlProvider> resources, List<PathPattern> except) {
        Supplier<StaticFiles> files = SingletonSupplier.of(() -> new StaticFiles(resources.get()));
        this.ownership = ownership;
        this.staticFile = request -> files.get().has(request);
        this.except = except;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!answers(request, response)) {
            chain.doFilter(request, response);
        }
    }

    @Override
    public boolean answers(ServletRequest request, ServletResponse response) throws IOException, ServletException {
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && request instanceof HttpServletRequest http
                && ownership.isUnported(http, staticFile)
                && !isExcepted(http)) {
            Misdirected.HANDLER.handleRequest(http, (HttpServletResponse) response);
            return true;
        }
        return false;
    }

    private boolean isExcepted(HttpServletRequest request) {
        if (except.isEmpty()) {
            return false;
        }
        PathContainer path = PathContainer.parsePath(RequestUris.pathWithinApplication(request));
        return except.stream().anyMatch(pattern -> pattern.matches(path));
    }
}
