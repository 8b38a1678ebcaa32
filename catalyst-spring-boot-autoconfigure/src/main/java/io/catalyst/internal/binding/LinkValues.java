package io.catalyst.internal.binding;

import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.scan.ActionSource;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.annotation.ModelFactory;

/** Finds the link whose value a parameter gets. */
public final class LinkValues {

    private LinkValues() {}

    /** Returns the type of what a link hands on: boxed, and without an {@code Optional}. */
    public static ResolvableType typeOf(ActionSource link) {
        ResolvableType returned = ResolvableType.forMethodReturnType(
                link.method(), link.controller().type());
        return boxed(returned.toClass() == Optional.class ? returned.getGeneric() : returned);
    }

    private static ResolvableType boxed(ResolvableType type) {
        return type.toClass().isPrimitive()
                ? ResolvableType.forClass(ClassUtils.resolvePrimitiveIfNecessary(type.toClass()))
                : type;
    }

    public static boolean fits(ActionSource link, ResolvableType declared) {
        ResolvableType wanted = boxed(declared);
        ResolvableType returned = typeOf(link);
        return returned.toClass() != Void.class
                && wanted.isAssignableFromResolvedPart(returned)
                && wanted.toClass().isAssignableFrom(returned.toClass());
    }

    /** Returns the innermost link that returns the type or, unless {@code exactly}, a subtype. */
    public static @Nullable ActionSource nearest(List<ActionSource> links, ResolvableType wanted, boolean exactly) {
        for (int i = links.size() - 1; i >= 0; i--) {
            ActionSource link = links.get(i);
            if (!link.method().getReturnType().isPrimitive()
                    && fits(link, wanted)
                    && (!exactly || typeOf(link).toClass() == wanted.toClass())) {
                return link;
            }
        }
        return null;
    }

    /** Returns the link that {@code @From} names among some, or stops start-up. */
    static ActionSource named(
            String name,
            ActionSource action,
            MethodParameter parameter,
            ResolvableType wanted,
            Collection<ActionSource> links) {
        String path = PrivatePaths.resolve(action.declaration().namespace(), name);
        String fault = "has @From(\"" + name + "\") on " + ArgumentPlanner.describe(parameter) + ", but " + path;
        ActionSource link = links.stream()
                .filter(each -> each.declaration().privatePath().equals(path))
                .findFirst()
                .orElseThrow(() -> action.declaration()
                        .fail(
                                fault + " is not a link that runs before it",
                                "Name one of "
                                        + links.stream()
                                                .map(each -> each.declaration().privatePath())
                                                .toList() + "."));
        if (!fits(link, wanted)) {
            throw action.declaration()
                    .fail(fault + " returns " + link.method().getReturnType().getSimpleName(), "Make the types agree.");
        }
        return link;
    }

    /** Returns the innermost link whose {@code @ModelAttribute} has the name that a parameter binds. */
    static @Nullable ActionSource adding(MethodParameter parameter, List<ActionSource> links) {
        for (int i = links.size() - 1; i >= 0; i--) {
            String name = links.get(i).mayHaveOtherAnnotations() ? attributeName(links.get(i)) : null;
            if (name != null && name.equals(ModelFactory.getNameForParameter(parameter))) {
                return links.get(i);
            }
        }
        return null;
    }

    /**
     * Returns the name under which a link adds its value to the model. Null if it adds none, or only the value can
     * tell.
     */
    public static @Nullable String attributeName(ActionSource link) {
        ModelAttribute annotation = link.annotated().getMethodAnnotation(ModelAttribute.class);
        if (annotation == null || StringUtils.hasText(annotation.name())) {
            return annotation == null ? null : annotation.name();
        }
        ResolvableType value = typeOf(link);
        boolean many = value.isArray() || Collection.class.isAssignableFrom(value.toClass());
        Class<?> named = (value.isArray()
                        ? value.getComponentType()
                        : many ? value.asCollection().getGeneric() : value)
                .toClass();
        return named == Object.class || named == Void.class
                ? null
                : ClassUtils.getShortNameAsProperty(named) + (many ? "List" : "");
    }
}
