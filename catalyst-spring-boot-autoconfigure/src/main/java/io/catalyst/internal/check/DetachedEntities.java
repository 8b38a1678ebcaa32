package io.catalyst.internal.check;

import io.catalyst.Context;
import io.catalyst.Plugin;
import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/**
 * Finds the transactions that get an entity which a link loaded outside them. JPA and Spring's transactions are
 * optional, so their types are given by name.
 */
final class DetachedEntities {

    private static final String OPEN_IN_VIEW = "org.springframework.orm.jpa.support.OpenEntityManagerInView";
    private static final List<String> TRANSACTIONAL =
            List.of("org.springframework.transaction.annotation.Transactional", "jakarta.transaction.Transactional");
    private static final Set<String> STARTS_NONE = Set.of("SUPPORTS", "NOT_SUPPORTED", "NEVER");

    private DetachedEntities() {}

    /** Takes whether a chain shares the transaction of its endpoint. */
    static List<Problem> of(ActionRegistry registry, ApplicationContext context, MethodCodes codes, boolean shared) {
        if (!hasBean(context, "jakarta.persistence.EntityManagerFactory")
                || isOpenInView(context)
                || isSurrounded(context)) {
            return List.of();
        }
        List<Problem> problems = new ArrayList<>();
        for (BoundAction child : Actions.withMappings(registry)) {
            for (BoundAction link : child.boundLinks()) {
                Class<?> entity = child.isUnported() ? null : entityOf(link);
                String propagation =
                        entity != null && Actions.takesValue(child, link) ? writingPropagationOf(child) : null;
                boolean sharable = "REQUIRED".equals(propagation);
                if (entity != null && propagation != null && !(shared && sharable) && !merges(codes.of(child))) {
                    problems.add(Warning.DETACHED_ENTITY.of(
                            Actions.origin(child),
                            "is @Transactional, but takes its " + entity.getSimpleName() + " from the link "
                                    + Actions.origin(link)
                                    + ". With open-in-view off that entity is detached, so changes to it are lost",
                            (sharable ? "Set catalyst.transactions.scope=chain, or load" : "Load")
                                    + " the entity in this method, with the link's capture as a @PathVariable."));
                }
            }
        }
        return problems;
    }

    private static @Nullable Class<?> load(ApplicationContext context, String name) {
        ClassLoader loader = context.getClassLoader();
        return ClassUtils.isPresent(name, loader) ? ClassUtils.resolveClassName(name, loader) : null;
    }

    private static boolean hasBean(ApplicationContext context, String typeName) {
        Class<?> type = load(context, typeName);
        return type != null
                && BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, type, true, false).length > 0;
    }

    private static boolean isOpenInView(ApplicationContext context) {
        Class<?> filter = load(context, OPEN_IN_VIEW + "Filter");
        return hasBean(context, OPEN_IN_VIEW + "Interceptor")
                || hasBean(context, OPEN_IN_VIEW + "Filter")
                || (filter != null
                        && context.getBeanProvider(FilterRegistrationBean.class).stream()
                                .anyMatch(each -> each.isEnabled() && filter.isInstance(each.getFilter())));
    }

    /** A plugin may hold one transaction around the links and their child. */
    private static boolean isSurrounded(ApplicationContext context) {
        return context.getBeanProvider(Plugin.class).stream()
                .anyMatch(plugin ->
                        ClassUtils.getMethod(AopUtils.getTargetClass(plugin), "dispatch", Context.class, Runnable.class)
                                        .getDeclaringClass()
                                != Plugin.class);
    }

    /** Returns the class of the entity, or of the entities, that a link returns, or null if it returns none. */
    private static @Nullable Class<?> entityOf(BoundAction link) {
        ResolvableType value = LinkValues.typeOf(Actions.source(link));
        Class<?> type = value.as(Iterable.class).getGeneric().resolve(value.toClass());
        MergedAnnotations annotations = MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.SUPERCLASS);
        return annotations.isPresent("jakarta.persistence.Entity") ? type : null;
    }

    /** Returns the propagation of an action's transaction, or null unless it has one that may write. */
    private static @Nullable String writingPropagationOf(BoundAction child) {
        return Stream.<AnnotatedElement>of(child.code().method(), child.code().controllerType())
                .map(element -> MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY))
                .flatMap(annotations -> TRANSACTIONAL.stream().map(name -> annotations.get(name)))
                .filter(MergedAnnotation::isPresent)
                .findFirst()
                .filter(found -> !found.getValue("readOnly").equals(Optional.of(true)))
                .flatMap(found -> found.getValue("propagation").or(() -> found.getValue("value")))
                .map(Object::toString)
                .filter(propagation -> !STARTS_NONE.contains(propagation))
                .orElse(null);
    }

    /** Code that merges an entity, itself or through a repository's {@code save}, does not need it to be managed. */
    private static boolean merges(MethodCode code) {
        return code.calls(call -> !call.owner().startsWith("java/")
                && (call.name().equals("merge") || call.name().startsWith("save")));
    }
}
