package io.catalyst.internal.scan;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.ChainedParent;
import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.routing.Attributes;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.PrivatePaths;
import io.catalyst.internal.routing.Traits;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.CollectionUtils;

/** Declares the actions of one controller: from annotations, then configuration, then what applies to all of them. */
final class ActionDeclarer {

    private final ControllerBean controller;
    private final PathPlaceholders placeholders;
    private final Map<String, List<String>> shared;
    private final Map<String, @Nullable List<String>> defaults;
    private final @Nullable String classParent;

    /** Takes the settings for every action, and the name of their property. */
    ActionDeclarer(
            ControllerBean controller,
            PathPlaceholders placeholders,
            String property,
            Map<String, Object> everyAction) {
        this.controller = controller;
        this.placeholders = placeholders;
        this.shared = AttributeReader.ofController(controller.type());
        this.classParent = CollectionUtils.lastElement(shared.remove(Attributes.CHAINED));
        this.defaults = AttributeOverrides.parse(property, everyAction, shared.keySet());
        if (defaults.keySet().stream()
                .anyMatch(key -> ShortForms.ALL.contains(key) && !key.equals(ShortForms.PRODUCES))) {
            throw new SetupException(
                    property,
                    "has a short form, which would give every action one path or name",
                    "Set it for one action.");
        }
    }

    ActionSource declare(
            Method method, Map<String, List<String>> annotated, Map<String, @Nullable List<String>> overrides) {
        Map<String, List<String>> attributes = new LinkedHashMap<>(annotated);
        // What decides how a short form expands comes first. The rest replaces what it has expanded to.
        overrides.forEach((attribute, values) -> {
            if (attribute.startsWith("@") || attribute.startsWith(Attributes.CHAINED) || values == null) {
                attributes.compute(attribute, (unused, old) -> values);
            }
        });
        String origin = controller.origin(method);
        String name = ShortForms.nameOf(method, attributes);
        ShortForms forms = new ShortForms(origin, attributes);
        boolean shortForm = forms.hasAny();
        boolean exact = forms.expand(name, parentOf(name)) && !overrides.containsKey(Attributes.ARGS);
        attributes.remove(AttributeReader.ACTION_NAME);
        overrides.forEach((attribute, values) -> {
            if (!attribute.startsWith("@")) {
                attributes.compute(attribute, (unused, old) -> values);
            }
        });
        addShared(attributes, exact);
        for (String attribute : List.of(Attributes.PATH, Attributes.PATH_PART)) {
            attributes.computeIfPresent(
                    attribute,
                    (unused, paths) -> paths.stream()
                            .map(path -> placeholders.resolve(origin, path))
                            .toList());
        }
        List<String> produces = Objects.requireNonNullElse(attributes.remove(ShortForms.PRODUCES), List.of());
        if (!produces.isEmpty()) {
            attributes.putIfAbsent(ShortForms.PRODUCES.substring(1), produces);
        }
        boolean unported = attributes.remove(ShortForms.UNPORTED) != null;
        attributes.replaceAll((attribute, values) -> List.copyOf(values));
        Declaration declaration = new Declaration(
                origin,
                controller.namespace(),
                controller.pathPrefix(),
                name,
                Collections.unmodifiableMap(attributes),
                new Traits(shortForm, exact, List.copyOf(produces), unported));
        if (name.isEmpty() || name.contains("/") || name.startsWith(".")) {
            throw declaration.fail(
                    "has the @ActionName \"" + name + "\"", "Give a name with no slash and no leading dot.");
        }
        if (Modifier.isStatic(method.getModifiers())) {
            throw declaration.fail("is static", "Make it an instance method.");
        }
        ActionSource source = new ActionSource(controller, method, declaration);
        String mapping = declaration.isChained() && source.mayHaveOtherAnnotations()
                ? SpringMappings.annotationOn(method)
                : null;
        if (mapping != null) {
            throw declaration.fail(
                    "has both @" + mapping + " and an action's route, and Spring would run it without its links",
                    "Keep @" + mapping
                            + " with @Chained alone, or remove it: an action names its method with @GET, @POST and so on.");
        }
        return source;
    }

    /** Returns whether an attribute gives a route, a condition or a name, all of which a mapping has from Spring. */
    static boolean isForActions(String attribute) {
        return attribute.startsWith("@")
                || attribute.equals(AttributeReader.ACTION_NAME)
                || (Attributes.ALL.contains(attribute)
                        && !attribute.startsWith(Attributes.CHAINED)
                        && !attribute.equals(Attributes.ACTION_CLASS));
    }

    MappingSource declareMapping(Method method, Map<String, List<String>> annotated) {
        Map<String, List<String>> attributes = new LinkedHashMap<>(annotated);
        // Unlike an action, an override with attributes of its own keeps the parent, as it keeps Spring's path.
        Chained own = AnnotatedElementUtils.findMergedAnnotation(method, Chained.class);
        boolean ofNamesake = own == null && AnnotatedElementUtils.hasAnnotation(method, ChainedParent.class);
        addShared(attributes, false);
        attributes.keySet().removeIf(ActionDeclarer::isForActions);
        attributes.put(
                Attributes.CHAINED,
                List.of(
                        own != null
                                ? own.value()
                                : ofNamesake ? "../" + method.getName() : Objects.requireNonNull(classParent)));
        return new MappingSource(SpringMappings.declare(controller, method, attributes), own == null && !ofNamesake);
    }

    /** The parent itself may be a short form of the same class. */
    private @Nullable String parentOf(String name) {
        String parent =
                classParent != null ? classParent : CollectionUtils.firstElement(defaults.get(Attributes.CHAINED));
        return parent == null
                        || PrivatePaths.resolve(controller.namespace(), parent)
                                .equals(PrivatePaths.join(controller.namespace(), name))
                ? null
                : parent;
    }

    private void addShared(Map<String, List<String>> attributes, boolean exact) {
        // As in Catalyst, the settings for every action are defaults, and pass over private actions.
        defaults.forEach((attribute, values) -> {
            if (values != null
                    && !attributes.containsKey(Attributes.PRIVATE)
                    && !(exact && attribute.equals(Attributes.ARGS))) {
                attributes.putIfAbsent(attribute, values);
            }
        });
        shared.forEach((attribute, values) -> attributes.merge(
                attribute,
                values,
                (inner, outer) -> attribute.equals(Attributes.ACTION_CLASS)
                        ? Stream.concat(outer.stream(), inner.stream())
                                .distinct()
                                .toList()
                        : inner));
    }

    @Nullable
    String classParent() {
        return classParent;
    }
}
