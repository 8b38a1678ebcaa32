package io.catalyst.internal.mapping;

import io.catalyst.internal.routing.Match;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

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
            resolution = resolver.get().resolve(request, false);
        } catch (RuntimeException failure) {
            return false; // It comes again in the mapping, where Spring's exception handling sees it.
        }
        if (resolution == null) {
            // What will go to Perl must not fail in Spring's multipart parser first.
            return resolver.get().hasUnported()
                    && isForDispatcherServlet(request)
                    && !isClaimedElsewhere(request, false, false);
        }
        if (resolution.redirects() || !isForDispatcherServlet(request)) {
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
                resolver.get().hasUnported() ? resolver.get().resolve(request, false) : null;
        Match match = resolution == null ? null : resolution.match();
        if (resolution == null
                || match == null
                || !match.route().isCertain()
                || !resolver.get().isForPerl(resolution)
                || !isForDispatcherServlet(request)) {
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
        Probe probe =
                new Probe(request, SingletonSupplier.of(() -> resolver.get().queryOf(request.getQueryString())));
        try {
            ServletRequestPathUtils.parseAndCache(probe);
            return others.find(probe, Ordered.HIGHEST_PRECEDENCE) != null;
        } catch (HttpRequestMethodNotSupportedException wrongMethod) {
            return !overridable && !namesMethod;
        } catch (Exception objection) {
            // The mapping knows the path, and has its own 400 or 415 for it, or wants the body.
            return !(namesMethod && OtherMappings.isNearMiss(objection));
        }
    }

    /** Lets a mapping look at the request without leaving a trace on it. Its only parameters are the query's. */
    private static final class Probe extends HttpServletRequestWrapper {

        private final Map<String, Object> attributes = new HashMap<>();
        private final Supplier<MultiValueMap<String, String>> query;

        Probe(HttpServletRequest request, Supplier<MultiValueMap<String, String>> query) {
            super(request);
            this.query = query;
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return attributes.get(name);
        }

        @Override
        public Enumeration<String> getAttributeNames() {
            return Collections.enumeration(attributes.keySet());
        }

        @Override
        public void setAttribute(String name, @Nullable Object value) {
            attributes.compute(name, (key, old) -> value);
        }

        @Override
        public void removeAttribute(String name) {
            attributes.remove(name);
        }

        @Override
        public @Nullable String getParameter(String name) {
            return query.get().getFirst(name);
        }

        @Override
        public String @Nullable [] getParameterValues(String name) {
            return getParameterMap().get(name);
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            Map<String, String[]> parameters = new LinkedHashMap<>();
            query.get().forEach((name, values) -> parameters.put(name, values.toArray(String[]::new)));
            return parameters;
        }

        @Override
        public Enumeration<String> getParameterNames() {
            return Collections.enumeration(query.get().keySet());
        }

        @Override
        public Collection<Part> getParts() {
            throw unread();
        }

        @Override
        public ServletInputStream getInputStream() {
            throw unread();
        }

        private static IllegalStateException unread() {
            return new IllegalStateException("The request must not be read yet");
        }
    }
}
