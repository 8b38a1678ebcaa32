package io.catalyst.internal.mvc;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Tells who would supply a parameter: Spring MVC, the application, or only Spring's default for what nothing claims. A
 * library may have wrapped the resolvers, so each is known by the parameters that it takes.
 */
public final class ArgumentResolvers {
    private final List<HandlerMethodArgumentResolver> listed;
    private final List<HandlerMethodArgumentResolver> custom;
    private final List<HandlerMethodArgumentResolver> stock;
    private final Set<HandlerMethodArgumentResolver> defaults = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<HandlerMethodArgumentResolver> others;

    /**
     * What supplies a parameter.
     *
     * @param kind the resolver whose class says what the value is: Spring's own, where the first only wraps that
     * @param byDefault whether nothing asked for the parameter, so that Spring would fill it from the request's
     *     parameters
     */
    public record Claim(
            HandlerMethodArgumentResolver resolver, HandlerMethodArgumentResolver kind, boolean byDefault) {}

    /** Types that no resolver can know. */
    private interface Unknown {
        enum Simple {}

        @SuppressWarnings("UnusedMethod") // Only its parameters are shown to the resolvers.
        void take(Simple simple, Unknown object);
    }

    ArgumentResolvers(RequestMappingHandlerAdapter adapter, StockAdapter springs) {
        this.listed = List.copyOf(Objects.requireNonNull(adapter.getArgumentResolvers()));
        this.custom = Objects.requireNonNullElse(adapter.getCustomArgumentResolvers(), List.of());
        this.stock = Objects.requireNonNull(springs.getArgumentResolvers());
        Method probe = Objects.requireNonNull(ReflectionUtils.findMethod(Unknown.class, "take", (Class<?>[]) null));
        for (MethodParameter unknown : new AnnotatedMethod(probe).getMethodParameters()) {
            findDefaults(listed, unknown);
            findDefaults(stock, unknown);
        }
        Set<Class<?>> own = StockAdapter.classesOf(stock);
        this.others = Stream.concat(listed.stream(), custom.stream())
                .distinct()
                .filter(each -> !own.contains(each.getClass()) && !defaults.contains(each))
                .toList();
    }

    /** The last to take an unknown type is Spring's default, and so is a subclass of Spring's that still takes it. */
    private void findDefaults(List<HandlerMethodArgumentResolver> resolvers, MethodParameter unknown) {
        List<HandlerMethodArgumentResolver> taking = resolvers.stream()
                .filter(each -> each.supportsParameter(unknown))
                .toList();
        for (int i = 0; i < taking.size(); i++) {
            HandlerMethodArgumentResolver each = taking.get(i);
            if (i == taking.size() - 1
                    || each instanceof ModelAttributeMethodProcessor
                    || each instanceof RequestParamMethodArgumentResolver) {
                defaults.add(each);
            }
        }
    }

    /** Returns null if no resolver takes the parameter. */
    public @Nullable Claim claimOf(MethodParameter parameter) {
        HandlerMethodArgumentResolver resolver = first(listed, parameter);
        if (resolver == null) {
            return null;
        }
        HandlerMethodArgumentResolver springs = first(stock, parameter);
        if (springs == null || isAddedFor(parameter)) {
            return new Claim(resolver, resolver, false);
        }
        return new Claim(resolver, springs, defaults.contains(resolver) && defaults.contains(springs));
    }

    /** Returns whether a resolver of the application, or of a library, claims the parameter. */
    public boolean isAddedFor(MethodParameter parameter) {
        HandlerMethodArgumentResolver other = first(others, parameter);
        if (other == null) {
            return false;
        }
        HandlerMethodArgumentResolver springs = first(stock, parameter);
        // Where Spring's own has left the list, what takes its parameters is a wrapper around it.
        return springs == null
                || defaults.contains(springs)
                || custom.contains(other)
                || StockAdapter.classesOf(listed).contains(springs.getClass());
    }

    public boolean hasOthers() {
        return !others.isEmpty();
    }

    private static @Nullable HandlerMethodArgumentResolver first(
            List<HandlerMethodArgumentResolver> resolvers, MethodParameter parameter) {
        for (HandlerMethodArgumentResolver resolver : resolvers) {
            if (resolver.supportsParameter(parameter)) {
                return resolver;
            }
        }
        return null;
    }
}
