package io.catalyst.internal.mapping;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpMediaTypeException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.UnsatisfiedServletRequestParameterException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/** The application's mappings that an action yields to. They are fetched on first use. */
public final class OtherMappings {

    private final Supplier<List<HandlerMapping>> mappings;

    public OtherMappings(ObjectProvider<HandlerMapping> all) {
        this.mappings = SingletonSupplier.of(() -> all.orderedStream()
                .filter(mapping ->
                        mapping instanceof Ordered ordered && ordered.getOrder() < CatalystFallbackMapping.ORDER)
                .filter(mapping -> !(mapping instanceof CatalystHandlerMapping))
                .toList());
    }

    /** Returns the first handler that one of those after an order has. Throws what the first that objects throws. */
    @Nullable
    HandlerExecutionChain find(HttpServletRequest request, int after) throws Exception {
        for (HandlerMapping mapping : mappings.get()) {
            HandlerExecutionChain chain = ((Ordered) mapping).getOrder() < after ? null : mapping.getHandler(request);
            if (chain != null) {
                return chain;
            }
        }
        return null;
    }

    /** Returns whether any of them has a handler. Throws what the first that objects throws. */
    boolean claim(Probe probe) throws Exception {
        ServletRequestPathUtils.parseAndCache(probe);
        return find(probe, Ordered.HIGHEST_PRECEDENCE) != null;
    }

    /** Returns whether a mapping knows the path, but has nothing for the request's method, types or parameters. */
    static boolean isNearMiss(Exception objection) {
        return objection instanceof HttpRequestMethodNotSupportedException
                || objection instanceof HttpMediaTypeException
                || objection instanceof UnsatisfiedServletRequestParameterException;
    }

    /** Returns the headers with which Spring itself would answer OPTIONS, or null if the handler is another. */
    static @Nullable HttpHeaders ownAnswerToOptions(HandlerExecutionChain chain) {
        if (!(chain.getHandler() instanceof HandlerMethod method)
                || method.getBeanType().getEnclosingClass() != RequestMappingInfoHandlerMapping.class) {
            return null;
        }
        ReflectionUtils.makeAccessible(method.getMethod());
        return (HttpHeaders) ReflectionUtils.invokeMethod(method.getMethod(), method.getBean());
    }
}
