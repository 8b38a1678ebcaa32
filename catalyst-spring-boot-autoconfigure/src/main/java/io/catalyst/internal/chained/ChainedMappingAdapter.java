package io.catalyst.internal.chained;

import io.catalyst.internal.http.RequestUris;
import io.catalyst.internal.invoke.ActionHandler;
import io.catalyst.internal.invoke.CatalystRuntime;
import io.catalyst.internal.mapping.RouteResolver;
import io.catalyst.internal.routing.Lookup;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.Segments;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.PriorityOrdered;
import org.springframework.http.HttpStatus;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Takes a chained mapping ahead of every other adapter, so that no dispatch can reach it without its guards. Once they
 * have let the request pass, the adapter that would otherwise have had it calls the method.
 */
public final class ChainedMappingAdapter implements HandlerAdapter, PriorityOrdered, SmartInitializingSingleton {
    private final ChainedMappings mappings;
    private final CatalystRuntime runtime;
    private final RouteResolver resolver;
    private final Supplier<List<HandlerAdapter>> others;

    public ChainedMappingAdapter(
            ChainedMappings mappings,
            CatalystRuntime runtime,
            RouteResolver resolver,
            ObjectProvider<HandlerAdapter> adapters) {
        this.mappings = mappings;
        this.runtime = runtime;
        this.resolver = resolver;
        this.others = SingletonSupplier.of(() -> adapters.orderedStream()
                .filter(each -> !(each instanceof ChainedMappingAdapter))
                .toList());
    }

    /** Waits until now, since an application may reorder the resolvers while its beans are created. */
    @Override
    public void afterSingletonsInstantiated() {
        if (mappings.all().isEmpty()) {
            return;
        }
        for (HandlerAdapter adapter : others.get()) {
            if (adapter instanceof RequestMappingHandlerAdapter springs) {
                LinkValueResolver.install(springs, mappings);
            }
        }
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        return handler instanceof HandlerMethod method
                && !(handler instanceof ActionHandler)
                && mappings.of(method) != null;
    }

    @Override
    public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws Exception {
        HandlerMethod method = (HandlerMethod) handler;
        ChainedMapping mapping = Objects.requireNonNull(mappings.of(method));
        SpringsCall call = new SpringsCall(adapterOf(method), method, request, response);
        MappingContext waiting = MappingContext.waitingIn(request, mapping);
        if (waiting != null) {
            return waiting.resume(call);
        }
        Segments path = Segments.matched(RequestUris.pathWithinApplication(request));
        Match match = mapping.match(request, path);
        Lookup lookup = resolver.lookup(path, request);
        if (!lookup.admits(match.route(), match.captures())) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        return new MappingContext(runtime, new ActionHandler(method, mapping.endpoint(), match, lookup), mapping, call)
                .serve();
    }

    private HandlerAdapter adapterOf(HandlerMethod method) {
        for (HandlerAdapter adapter : others.get()) {
            if (adapter.supports(method)) {
                return adapter;
            }
        }
        throw new IllegalStateException("No HandlerAdapter calls " + method);
    }
}
