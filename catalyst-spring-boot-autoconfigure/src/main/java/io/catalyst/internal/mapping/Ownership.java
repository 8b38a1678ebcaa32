package io.catalyst.internal.mapping;

import io.catalyst.internal.routing.Match;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.servlet.HandlerMapping;

/** Tells the filters who will answer a request, without reading its parameters or body. */
public final class Ownership implements Predicate<HttpServletRequest> {

    private static final Set<String> HIDDEN_METHODS = Set.of("PUT", "PATCH", "DELETE");

    private final Supplier<RouteResolver> resolver;
    private final OtherMappings others;
    private final Supplier<String> servletName;

    /** Filters are created before the rest of the application, so everything is fetched on first use. */
    public Ownership(
            ObjectProvider<RouteResolver> resolver,
            ObjectProvider<HandlerMapping> mappings,
            Supplier<String> servletName) {
        this.resolver = SingletonSupplier.of(resolver::getObject);
        this.servletName = SingletonSupplier.of(servletName);
        this.others = new OtherMappings(mappings);
    }

    @Override
    public boolean test(HttpServletRequest request) {
        RouteResolver.Resolution resolution;
        try {
            resolution = resolver.get().foresee(request);
        } catch (RuntimeException failure) {
            return false; // It comes again in the mapping, where Spring's exception handling sees it.
        }
        if (resolution == null) {
            // What will go to Perl must not fail in Spring's multipart parser first.
            return resolver.get().hasUnported()
                    && isForDispatcherServlet(request)
                    && !isClaimedElsewhere(request, false, false);
        }
        if (resolution.redirects()
                || !isForDispatcherServlet(request)
                || resolver.get().foreseesRival(resolution, request)) {
            return false;
        }
        Match match = resolution.match();
        if (match != null && resolution.comesFirst() && match.route().isCertain()) {
            return true;
        }
        // A wrong method counts too: a later filter may still change it, as for _method=DELETE.
        boolean overridable = !Collections.disjoint(resolution.lookup().allowedMethods(), HIDDEN_METHODS);
        return !isClaimedElsewhere(request, overridable, resolution.namesMethod());
    }

    /** Returns whether the request is sure to match an unported action, unless a filter or a static file answers it. */
    boolean isUnported(HttpServletRequest request, Predicate<HttpServletRequest> staticFile) {
        RouteResolver.Resolution resolution =
                resolver.get().hasUnported() ? resolver.get().foresee(request) : null;
        Match match = resolution == null ? null : resolution.match();
        if (resolution == null
                || match == null
                || !match.route().isCertain()
                || !resolver.get().isForPerl(resolution)
                || !isForDispatcherServlet(request)
                || resolver.get().foreseesRival(resolution, request)) {
            return false;
        }
        return resolution.comesFirst()
                || (!isClaimedElsewhere(request, false, resolution.namesMethod()) && !staticFile.test(request));
    }

    private boolean isForDispatcherServlet(HttpServletRequest request) {
        String name = request.getHttpServletMapping().getServletName();
        return !StringUtils.hasLength(name) || name.equals(servletName.get());
    }

    private boolean isClaimedElsewhere(HttpServletRequest request, boolean overridable, boolean namesMethod) {
        try {
            return others.claim(new Probe(request, resolver.get()));
        } catch (HttpRequestMethodNotSupportedException wrongMethod) {
            return !overridable && !namesMethod;
        } catch (Exception objection) {
            // The mapping knows the path, and has its own 400 or 415 for it, or wants the body.
            return !(namesMethod && OtherMappings.isNearMiss(objection));
        }
    }
}
