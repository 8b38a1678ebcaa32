package io.catalyst.internal.routing;

import io.catalyst.internal.problem.SetupException;
import io.catalyst.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** An action as its annotations and the configuration declare it. */
public final class Declaration {

    private static final Pattern COUNT = Pattern.compile("[0-9]{1,4}");

    private final String origin;
    private final String namespace;
    private final String pathPrefix;
    private final String name;
    private final Map<String, List<String>> attributes;
    private final String privatePath;
    private final boolean chained;
    private final boolean routed;
    private final Traits traits;

    /** Takes as the origin the class and method, for messages. */
    public Declaration(
            String origin, String namespace, String pathPrefix, String name, Map<String, List<String>> attributes) {
        this(origin, namespace, pathPrefix, name, attributes, Traits.NONE);
    }

    public Declaration(
            String origin,
            String namespace,
            String pathPrefix,
            String name,
            Map<String, List<String>> attributes,
            Traits traits) {
        this.traits = traits;
        this.origin = origin;
        this.namespace = namespace;
        this.pathPrefix = pathPrefix;
        this.name = name;
        this.attributes = attributes;
        this.privatePath = PrivatePaths.join(namespace, name);
        this.chained = has(Attributes.CHAINED) || has(Attributes.CHAINED_PARENT);
        this.routed = chained || firstOf(Attributes.ROUTES) != null;
    }

    public String origin() {
        return origin;
    }

    public String namespace() {
        return namespace;
    }

    public String name() {
        return name;
    }

    public Map<String, List<String>> attributes() {
        return attributes;
    }

    public Traits traits() {
        return traits;
    }

    public String privatePath() {
        return privatePath;
    }

    public boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    public List<String> values(String attribute) {
        return attributes.getOrDefault(attribute, List.of());
    }

    /** Returns whether the action has a route of its own. */
    public boolean isRouted() {
        return routed;
    }

    /**
     * Returns the hook that the action is, or null. The short form of a link or an endpoint is none, whatever its name.
     */
    public @Nullable Hook hook() {
        return traits.shortForm() && routed ? null : Hook.named(name);
    }

    /** Returns whether the dispatcher calls the action by its name. */
    public boolean isBuiltIn() {
        return hook() != null || isFoundByNamespace(name);
    }

    public static boolean isBuiltIn(String name) {
        return Hook.named(name) != null || isFoundByNamespace(name);
    }

    private static boolean isFoundByNamespace(String name) {
        return name.equals("index") || name.equals("default");
    }

    public boolean isChained() {
        return chained;
    }

    /** Returns whether the action runs before an endpoint, and can stop the request. */
    public boolean isGuard() {
        return isLink() || hook() == Hook.BEGIN || hook() == Hook.AUTO;
    }

    public boolean isLink() {
        return isChained() && has(Attributes.CAPTURE_ARGS);
    }

    /** Returns whether the action is an index or default that is found by its namespace. */
    public boolean isImplicitlyRouted() {
        return isFoundByNamespace(name) && !isRouted();
    }

    /** Returns the private path of the parent, or "/" if the action starts a chain or is in none. */
    public String parentPath() {
        String parent = single(Attributes.CHAINED);
        if (parent == null) {
            parent = has(Attributes.CHAINED_PARENT) ? "../" + name : "/";
        }
        return parent.isEmpty() || parent.equals("/") ? "/" : PrivatePaths.resolve(namespace, parent);
    }

    List<String> pathPart() {
        String part = single(Attributes.PATH_PART);
        if (part == null) {
            return literal(has(Attributes.PATH_PREFIX) ? pathPrefix : name);
        }
        if (part.startsWith("/")) {
            throw fail(
                    "has the absolute " + formOr("@PathPart") + " \"" + part + "\"",
                    "Remove its leading slash: in a chain, a path goes on from its parent's.");
        }
        return literal(part);
    }

    List<List<String>> paths() {
        List<String> paths = new ArrayList<>(values(Attributes.PATH));
        if (has(Attributes.LOCAL)) {
            paths.add(name);
        }
        if (has(Attributes.GLOBAL)) {
            paths.add("/" + name);
        }
        return paths.isEmpty()
                ? List.of()
                : paths.stream()
                        .map(path -> literal(path.startsWith("/") ? path : pathPrefix + "/" + path))
                        .distinct()
                        .toList();
    }

    List<String> regexes() {
        List<String> regexes = new ArrayList<>(values(Attributes.REGEX));
        for (String local : values(Attributes.LOCAL_REGEX)) {
            String prefix = namespace.isEmpty() ? "^" : "^" + namespace + "/";
            regexes.add(prefix + (local.startsWith("^") ? local.substring(1) : "(?:.*?)" + local));
        }
        return regexes;
    }

    /** Returns the number that the attribute states, or -1 if it states none. */
    int count(String attribute) {
        String count = single(attribute);
        if (count == null) {
            return -1;
        }
        if (!COUNT.matcher(count).matches()) {
            throw fail("has @" + attribute + "(" + count + ")", "Give a count from 0 to 9999, or none.");
        }
        return Integer.parseInt(count);
    }

    @Nullable
    String single(String attribute) {
        List<String> values = values(attribute);
        if (values.size() > 1) {
            throw fail("has several values for @" + attribute + ": " + values, "Keep one.");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    @Nullable
    String firstOf(List<String> candidates) {
        for (String attribute : candidates) {
            if (has(attribute)) {
                return attribute;
            }
        }
        return null;
    }

    /** Splits a declared path. As in Catalyst, "x y" and "x%20y" declare the same segment. */
    List<String> literal(String path) {
        List<String> segments = PrivatePaths.split(path);
        return path.indexOf('%') < 0
                ? segments
                : segments.stream()
                        .map(segment -> Objects.requireNonNullElse(Percent.decodeSegment(segment, false), segment))
                        .toList();
    }

    public SetupException fail(String fault, String remedy) {
        return new SetupException(origin, fault, remedy);
    }

    /** Returns the short form that the action is written as, such as {@code @Link}, or else the given long form. */
    String formOr(String longForm) {
        Hook hook = hook();
        if (!traits.shortForm()) {
            return longForm;
        }
        if (hook != null) {
            return "@" + StringUtils.capitalize(hook.actionName());
        }
        return isLink()
                ? "@Link"
                : !values(Attributes.METHOD).isEmpty()
                        ? "@" + values(Attributes.METHOD).get(0)
                        : longForm;
    }

    /** Returns the controller's path, as a route's template would begin with it. */
    public String prefix() {
        return "/" + String.join("/", literal(pathPrefix));
    }
}
