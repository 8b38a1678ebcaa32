package io.catalyst.internal.scan;

import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.routing.Attributes;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Expands the short forms of one action to Catalyst's attributes. Until then each has a key that starts with an at
 * sign, which no custom attribute has.
 */
record ShortForms(String origin, Map<String, List<String>> attributes) {

    static final String LINK = "@Link";
    static final String PRODUCES = "@Produces";
    static final String UNPORTED = "@Unported";
    static final List<String> METHODS = List.of("@GET", "@POST", "@PUT", "@PATCH", "@DELETE", "@HEAD", "@OPTIONS");
    static final List<String> HOOKS = List.of("@Begin", "@Auto", "@End");
    static final List<String> ALL = Stream.of(METHODS, HOOKS, List.of(LINK, PRODUCES, UNPORTED))
            .flatMap(List::stream)
            .toList();

    /** Returns the action's name. */
    static String nameOf(Method method, Map<String, List<String>> attributes) {
        for (String hook : HOOKS) {
            if (attributes.containsKey(hook)) {
                return hook.substring(1).toLowerCase(Locale.ROOT);
            }
        }
        return attributes
                .getOrDefault(AttributeReader.ACTION_NAME, List.of(method.getName()))
                .get(0);
    }

    /**
     * Returns whether the action is an endpoint with an exact count of args.
     *
     * @param parent the parent that the controller gives to short forms that name none
     */
    boolean expand(String name, @Nullable String parent) {
        expandHook(name);
        String form = null;
        String part = null;
        for (String method : METHODS) {
            List<String> parts = attributes.remove(method);
            if (parts == null) {
                continue;
            }
            String own = single(method, parts);
            if (part != null && !part.equals(own)) {
                throw contradiction(method, Objects.requireNonNull(form));
            }
            form = method;
            part = own;
            attributes.merge(
                    Attributes.METHOD,
                    List.of(method.substring(1)),
                    (old, added) -> Stream.concat(old.stream(), added.stream())
                            .distinct()
                            .toList());
        }
        List<String> link = attributes.remove(LINK);
        if (link != null && form != null) {
            throw contradiction(form, LINK);
        }
        if (link != null) {
            attributes.putIfAbsent(Attributes.CAPTURE_ARGS, List.of());
            chain(LINK, link.isEmpty() ? null : single(LINK, link), parent != null ? parent : "/");
        } else if (form != null) {
            expandEndpoint(form, Objects.requireNonNull(part), parent);
        }
        return form != null;
    }

    /** Returns whether a short form of an endpoint, a link or a hook is yet to be expanded. */
    boolean hasAny() {
        return attributes.keySet().stream()
                .anyMatch(key -> key.equals(LINK) || METHODS.contains(key) || HOOKS.contains(key));
    }

    private void expandHook(String name) {
        String found = null;
        for (String hook : HOOKS) {
            if (attributes.remove(hook) == null) {
                continue;
            }
            if (found != null
                    || !attributes
                            .getOrDefault(AttributeReader.ACTION_NAME, List.of(name))
                            .contains(name)) {
                throw contradiction(hook, found != null ? found : "@ActionName");
            }
            found = hook;
            attributes.put(Attributes.PRIVATE, List.of());
        }
    }

    private void expandEndpoint(String form, String part, @Nullable String parent) {
        refuse(form, Attributes.CAPTURE_ARGS);
        if (parent != null || namesParent()) {
            chain(form, part, Objects.requireNonNullElse(parent, "/"));
            return;
        }
        refuse(form, Attributes.PATH_PART);
        refuse(form, Attributes.PATH_PREFIX);
        refuseRoutes(form, List.of(Attributes.PATH));
        set(form, Attributes.PATH, part);
    }

    private void chain(String form, @Nullable String part, String parent) {
        refuseRoutes(form, List.of(Attributes.CHAINED, Attributes.CHAINED_PARENT));
        if (!namesParent()) {
            attributes.put(Attributes.CHAINED, List.of(parent));
        }
        if (part != null) {
            refuse(form, Attributes.PATH_PREFIX);
            set(form, Attributes.PATH_PART, part);
        }
    }

    private boolean namesParent() {
        return attributes.containsKey(Attributes.CHAINED) || attributes.containsKey(Attributes.CHAINED_PARENT);
    }

    private void set(String form, String attribute, String value) {
        List<String> stated = attributes.put(attribute, List.of(value));
        if (stated != null && !stated.equals(List.of(value))) {
            throw contradiction(form, "@" + attribute);
        }
    }

    private void refuseRoutes(String form, List<String> allowed) {
        for (String route : Attributes.ROUTES) {
            if (!allowed.contains(route)) {
                refuse(form, route);
            }
        }
    }

    private void refuse(String form, String attribute) {
        if (attributes.containsKey(attribute)) {
            throw contradiction(form, "@" + attribute);
        }
    }

    private String single(String form, List<String> values) {
        if (values.size() != 1) {
            throw new SetupException(origin, "has several paths for " + form + ": " + values, "Keep one.");
        }
        return values.get(0);
    }

    private SetupException contradiction(String form, String other) {
        return new SetupException(
                origin, "has the short form " + form + ", which its " + other + " contradicts", "Keep one of them.");
    }
}
