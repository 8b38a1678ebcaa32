package io.catalyst.internal.chained;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.routing.ChainPrefix;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.routing.Segments;
import io.catalyst.internal.routing.Slot;
import io.catalyst.internal.text.Quoted;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerMapping;

/** A handler method of Spring's, with the links above it. */
public final class ChainedMapping {
    private final BoundAction endpoint;
    private final ChainPrefix prefix;

    /** For each capture, the parameter that takes it, or null if its link declares none. */
    private final List<Argument.@Nullable Positional> parameters = new ArrayList<>();

    private final Map<String, List<String>> variablesByPattern = new ConcurrentHashMap<>();

    public ChainedMapping(BoundAction endpoint) {
        this.endpoint = endpoint;
        this.prefix = new ChainPrefix(
                endpoint.boundLinks().stream().map(BoundAction::spec).toList());
        for (BoundAction link : endpoint.boundLinks()) {
            List<Argument.Positional> own = ((MethodInvoker) link.code())
                    .binder().arguments().stream()
                            .map(each -> each instanceof Argument.Rest rest ? rest.element() : each)
                            .filter(Argument.Positional.class::isInstance)
                            .map(Argument.Positional.class::cast)
                            .toList();
            for (int i = 0; i < link.spec().captures(); i++) {
                parameters.add(own.isEmpty() ? null : own.get(Math.min(i, own.size() - 1)));
            }
        }
    }

    public BoundAction endpoint() {
        return endpoint;
    }

    public ChainPrefix prefix() {
        return prefix;
    }

    public Route route() {
        return Objects.requireNonNull(endpoint.mapped()).route();
    }

    MappingInvoker code() {
        return (MappingInvoker) endpoint.code();
    }

    /** Gives the links the values of Spring's own variables, so that they check what the method will get. */
    Match match(HttpServletRequest request, Segments path) {
        Object variables = request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        List<String> captures = new ArrayList<>(parameters.size());
        List<Object> values = new ArrayList<>(parameters.size());
        for (String name :
                variablesIn(String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)))) {
            if (!(variables instanceof Map<?, ?> map
                    && map.get(name) instanceof String capture
                    && Segments.isRoutable(capture))) {
                throw ClientError.badRequest("The path variable " + Quoted.of(name) + " is empty or a dot segment");
            }
            values.add(convert(parameters.get(captures.size()), capture));
            captures.add(capture);
        }
        return new Match(route(), path, Collections.unmodifiableList(captures), List.of(), values);
    }

    private List<String> variablesIn(String pattern) {
        List<String> names =
                parameters.isEmpty() ? List.of() : variablesByPattern.computeIfAbsent(pattern, prefix::variablesIn);
        // Start-up has checked each pattern, but for one that was registered later.
        Assert.state(
                names != null, () -> endpoint + " is mapped to " + pattern + ", which does not begin with " + prefix);
        return names;
    }

    private static Object convert(Argument.@Nullable Positional parameter, String capture) {
        if (parameter == null || parameter.slot().late()) {
            return parameter == null ? capture : new Slot.Accepted(capture);
        }
        Object value = parameter.slot().conversion().convert(capture);
        if (value == null) {
            throw mismatch(parameter, capture);
        }
        return value;
    }

    /** Returns what Spring throws for a {@code @PathVariable} that does not convert. */
    static MethodArgumentTypeMismatchException mismatch(Argument.Positional parameter, String capture) {
        return new MethodArgumentTypeMismatchException(
                capture,
                parameter.parameter().getParameterType(),
                parameter.slot().name(),
                parameter.parameter(),
                null);
    }
}
