package io.catalyst.internal.assembly;

import io.catalyst.internal.routing.Route;
import io.catalyst.internal.scan.ActionSource;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.Assert;
import org.springframework.util.CollectionUtils;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.cors.CorsConfiguration;

/** Reads {@code @CrossOrigin} as Spring MVC does for its own handler methods. */
final class CrossOrigins {

    private CrossOrigins() {}

    /** Returns the configuration of a route's endpoint and its controller, or null if neither has any. */
    static @Nullable CorsConfiguration of(Route route, ActionSource endpoint, UnaryOperator<String> placeholders) {
        CorsConfiguration config = null;
        Class<?> controller = endpoint.controller().type();
        List<AnnotatedElement> elements =
                endpoint.mayHaveOtherAnnotations() ? List.of(controller, endpoint.method()) : List.of(controller);
        for (AnnotatedElement element : elements) {
            CrossOrigin annotation = AnnotatedElementUtils.findMergedAnnotation(element, CrossOrigin.class);
            if (annotation != null) {
                config = config != null ? config : new CorsConfiguration();
                add(config, annotation, placeholders);
            }
        }
        if (config == null) {
            return null;
        }
        Set<String> methods = route.methods();
        if (CollectionUtils.isEmpty(config.getAllowedMethods()) && methods != null) {
            methods.forEach(config::addAllowedMethod);
        }
        config.applyPermitDefaultValues();
        config.validateAllowCredentials();
        config.validateAllowPrivateNetwork();
        return config;
    }

    private static void add(CorsConfiguration config, CrossOrigin annotation, UnaryOperator<String> placeholders) {
        Stream.of(annotation.origins()).map(placeholders).forEach(config::addAllowedOrigin);
        Stream.of(annotation.originPatterns()).map(placeholders).forEach(config::addAllowedOriginPattern);
        Stream.of(annotation.allowedHeaders()).map(placeholders).forEach(config::addAllowedHeader);
        Stream.of(annotation.exposedHeaders()).map(placeholders).forEach(config::addExposedHeader);
        Stream.of(annotation.methods()).map(RequestMethod::name).forEach(config::addAllowedMethod);
        flag(placeholders.apply(annotation.allowCredentials()), config::setAllowCredentials);
        flag(placeholders.apply(annotation.allowPrivateNetwork()), config::setAllowPrivateNetwork);
        if (annotation.maxAge() >= 0) {
            config.setMaxAge(annotation.maxAge());
        }
    }

    private static void flag(String value, Consumer<Boolean> setter) {
        if (!value.isEmpty()) {
            Assert.isTrue(value.matches("(?i)true|false"), () -> "\"" + value + "\" is neither true nor false");
            setter.accept(Boolean.valueOf(value));
        }
    }
}
