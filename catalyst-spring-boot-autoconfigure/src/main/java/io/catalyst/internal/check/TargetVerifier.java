package io.catalyst.internal.check;

import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.scan.ClassFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;

/** Checks the constant targets in the application's controllers and templates. A computed one is passed over. */
final class TargetVerifier {

    private final ActionRegistry registry;
    private final MentionCheck check;
    private final List<Problem> problems = new ArrayList<>();

    /** A controller bean that has the code of some class. */
    private record Heir(Class<?> type, String namespace, Set<String> actionMethods) {}

    private TargetVerifier(Dispatcher dispatcher, ApplicationContext context, boolean slice) {
        this.registry = dispatcher.actions();
        this.check = new MentionCheck(dispatcher.targets(), context.getClassLoader(), slice);
    }

    /** Takes the classes of other beans that name targets, for which any action may be the running one. */
    static List<Problem> verify(
            Dispatcher dispatcher, ApplicationContext context, Collection<Class<?>> others, boolean slice) {
        TargetVerifier verifier = new TargetVerifier(dispatcher, context, slice);
        Map<Class<?>, List<Heir>> heirs = verifier.heirsByClass();
        heirs.forEach(verifier::checkClass);
        others.stream()
                .flatMap(type -> ownCode(type).stream())
                .distinct()
                .filter(type -> !heirs.containsKey(type))
                .forEach(
                        type -> ClassMentions.of(type).forEach(found -> verifier.checkInAnyNamespace(found.mention())));
        if (!verifier.registry.actions().isEmpty() && context.containsBean("defaultTemplateResolver")) {
            TemplateMentions.of(context).forEach(verifier::checkInAnyNamespace);
        }
        ModuleCheck.Links links = (place, target) ->
                verifier.checkInAnyNamespace(new Mention(place, "uri_for_action", null, target, -1, -1));
        context.getBeanProvider(ModuleCheck.class).forEach(module -> verifier.problems.addAll(module.run(links)));
        return verifier.problems;
    }

    private Map<Class<?>, List<Heir>> heirsByClass() {
        Map<String, Heir> controllers = new LinkedHashMap<>();
        for (BoundAction action : Actions.withMappings(registry)) {
            controllers
                    .computeIfAbsent(
                            action.code().beanName(),
                            name -> new Heir(action.code().controllerType(), action.namespace(), new HashSet<>()))
                    .actionMethods()
                    .add(action.code().method().getName());
        }
        Map<Class<?>, List<Heir>> heirs = new LinkedHashMap<>();
        for (Heir controller : controllers.values()) {
            ownCode(controller.type())
                    .forEach(type -> heirs.computeIfAbsent(type, key -> new ArrayList<>(1))
                            .add(controller));
        }
        return heirs;
    }

    /** Returns a class and its supertypes, with the classes inside them that are not controllers themselves. */
    private static List<Class<?>> ownCode(Class<?> controller) {
        List<Class<?>> code = new ArrayList<>();
        for (Class<?> type : ClassFiles.lineage(controller)) {
            if (type.getClassLoader() != null
                    && !type.isSynthetic()
                    && !type.getName().startsWith("org.springframework.")) {
                code.add(type);
                Stream.of(type.getNestMembers())
                        .filter(inner -> inner.getName().startsWith(type.getName() + "$")
                                && !AnnotatedElementUtils.hasAnnotation(inner, Controller.class))
                        .forEach(code::add);
            }
        }
        return code;
    }

    /** An action's target must exist for each controller that has it. A helper may be meant for just one of them. */
    private void checkClass(Class<?> type, List<Heir> heirs) {
        for (ClassMentions.Found found : ClassMentions.of(type)) {
            List<String> asHelper = new ArrayList<>();
            boolean inAction = false;
            for (Heir heir : heirs) {
                if (overrides(heir.type(), type, found)) {
                    continue;
                }
                if (type.isAssignableFrom(heir.type()) && heir.actionMethods().contains(found.method())) {
                    inAction = true;
                    checkInOneOf(found.mention(), List.of(heir.namespace()));
                } else {
                    asHelper.add(heir.namespace());
                }
            }
            if (!inAction) {
                checkInOneOf(found.mention(), asHelper);
            }
        }
    }

    private static boolean overrides(Class<?> heir, Class<?> base, ClassMentions.Found found) {
        return heir != base
                && base.isAssignableFrom(heir)
                && ClassFiles.lineage(heir).stream()
                        .filter(type -> type != base && base.isAssignableFrom(type))
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .anyMatch(method -> method.getName().equals(found.method())
                                && (found.descriptor() == null
                                        || found.descriptor()
                                                .equals(org.springframework.asm.Type.getMethodDescriptor(method))));
    }

    private void checkInAnyNamespace(Mention mention) {
        Stream<String> namespaces = mention.target().startsWith("/")
                ? Stream.empty()
                : registry.actions().stream().map(BoundAction::namespace);
        checkInOneOf(
                mention, Stream.concat(Stream.of(""), namespaces).distinct().toList());
    }

    private void checkInOneOf(Mention mention, List<String> namespaces) {
        Problem first = null;
        for (String namespace : namespaces) {
            Problem problem = check.of(mention, namespace);
            if (problem == null) {
                return;
            }
            first = first != null ? first : problem;
        }
        if (first != null) {
            problems.add(first);
        }
    }
}
