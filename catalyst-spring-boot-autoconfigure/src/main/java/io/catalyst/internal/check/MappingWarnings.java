package io.catalyst.internal.check;

import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.assembly.MappingAssembly;
import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.chained.ChainedMapping;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.ChainPrefix;
import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.scan.SpringMappings;
import io.catalyst.internal.text.Quoted;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Finds the mappings of Spring's that would run without links that seem to guard them. */
public final class MappingWarnings {
    private MappingWarnings() {}

    /** Stops a context that has a chained mapping and no dispatcher of its own. */
    public static void requireDispatcher(ConfigurableListableBeanFactory beans) {
        if (beans.getBeanNamesForType(ControllerActions.class, true, false).length > 0) {
            return;
        }
        SpringMappings.anyChained(beans).ifPresent(origin -> {
            throw new SetupException(
                    origin,
                    "has @Chained, but its application context has no dispatcher, so Spring would run it without its links",
                    "Put the controller into the main context, without catalyst.enabled=false. Or move the links' checks into the method, and remove @Chained.");
        });
    }

    static List<Problem> of(ActionRegistry registry, MappingAssembly chained, RequestMappingHandlerMapping springs) {
        List<Problem> problems = new ArrayList<>();
        for (MappingAssembly.Miss miss : chained.misses()) {
            problems.add(Warning.MISSES_PARENT.of(
                    miss.mapping().declaration().origin(),
                    miss.fault() + ", so it runs without that link",
                    "Begin the path with that route, or give the method a bare @Chained if it needs no link."));
        }
        registry.mappings().forEach(mapping -> checkSession(mapping, problems));
        Map<BoundAction, ChainPrefix> links = new LinkedHashMap<>();
        for (BoundAction action : registry.actions()) {
            if (action.spec().declaration().isLink() && !action.isUnported()) {
                links.put(action, new ChainPrefix(action.spec().chain()));
            }
        }
        links.values().removeIf(prefix -> !prefix.hasLiteral());
        if (!links.isEmpty()) {
            springs.getHandlerMethods()
                    .forEach((info, handler) ->
                            check(info, handler, chained.mappings().of(handler), links, problems));
        }
        return problems;
    }

    /**
     * A link of the same route will do, since the method has then chosen between them. So will a bare {@code @Chained}.
     */
    private static void check(
            RequestMappingInfo info,
            HandlerMethod handler,
            @Nullable ChainedMapping own,
            Map<BoundAction, ChainPrefix> links,
            List<Problem> problems) {
        if (own != null && own.endpoint().boundLinks().isEmpty()) {
            return;
        }
        for (String pattern : info.getPatternValues()) {
            List<String> segments = PrivatePaths.split(pattern);
            links.entrySet().stream()
                    .filter(link -> link.getValue().length()
                                    > (own == null ? 0 : own.prefix().length())
                            && link.getValue().variablesIn(segments) != null)
                    .max(Comparator.comparingInt(link -> link.getValue().length()))
                    .ifPresent(link -> problems.add(Warning.UNCHAINED_MAPPING.of(
                            handler.getBeanType().getSimpleName() + "#"
                                    + handler.getMethod().getName(),
                            "has the path " + pattern + ", which lies below the link " + Actions.origin(link.getKey())
                                    + " (" + link.getValue() + "), but does not run it",
                            "Add @Chained(\"" + link.getKey().privatePath()
                                    + "\"), or a bare @Chained if it needs no link.")));
        }
    }

    /** The link's value must win, or one URL would show the object of another. */
    private static void checkSession(BoundAction mapping, List<Problem> problems) {
        SessionAttributes session =
                AnnotatedElementUtils.findMergedAnnotation(mapping.code().controllerType(), SessionAttributes.class);
        for (BoundAction link : session == null ? List.<BoundAction>of() : mapping.boundLinks()) {
            Class<?> type = LinkValues.typeOf(Actions.source(link)).toClass();
            if (!link.code().method().getReturnType().isPrimitive()
                    && (List.of(Objects.requireNonNull(session).names()).contains(link.name())
                            || List.of(session.types()).contains(type))) {
                problems.add(Warning.LINK_IN_SESSION.of(
                        Actions.origin(mapping),
                        "has @SessionAttributes for " + Quoted.of(link.name())
                                + ", but each request replaces that with the value of the link " + Actions.origin(link),
                        "Keep the form's state in an attribute of another name and type."));
            }
        }
    }
}
