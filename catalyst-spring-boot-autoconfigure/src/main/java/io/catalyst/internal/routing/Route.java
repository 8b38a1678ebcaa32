package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way to reach an endpoint: a pattern of segments, the actions along it, and the args after it. */
public final class Route {

    /** Catalyst's dispatch types. */
    public enum Kind {
        INDEX,
        PATH,
        CHAINED,
        REGEX,
        DEFAULT
    }

    private final Kind kind;
    private final ActionSpec endpoint;
    private final List<ActionSpec> actions;
    private final @Nullable RegexPath regex;

    /** The literal segments, with null where a link captures one. */
    private final List<@Nullable String> pattern = new ArrayList<>();

    /** For each capture, the parameter that takes it, or null if the link declares none. */
    private final List<@Nullable Slot> captureSlots = new ArrayList<>();

    private final List<String> variables = new ArrayList<>();
    private final int minArgs;
    private final int maxArgs;

    /** The parameter of each capture, of each required arg, and of one arg more. */
    private final @Nullable Slot[] slots;

    /** Those of the actions that ask for anything. */
    private final Conditions[] conditions;

    private final boolean literalFirst;
    private final @Nullable Set<String> methods;
    private final List<String> produces;
    private final boolean guarded;
    private final boolean customSlots;

    /** Made on first use. Threads that race for it make equal strings. */
    private @Nullable String template;

    private Route(Kind kind, ActionSpec endpoint, List<String> path, @Nullable RegexPath regex) {
        this.kind = kind;
        this.endpoint = endpoint;
        this.regex = regex;
        this.actions = kind == Kind.CHAINED ? endpoint.chain() : List.of(endpoint);
        this.minArgs = endpoint.minArgs();
        this.maxArgs = kind == Kind.INDEX ? 0 : endpoint.maxArgs();
        pattern.addAll(path);
        if (kind == Kind.CHAINED) {
            actions.forEach(this::append);
        }
        for (int i = 0; regex != null && i < regex.groups(); i++) {
            captureSlots.add(i < endpoint.groupSlots() ? endpoint.signature().slot(i) : null);
        }
        captureSlots.forEach(this::nameVariable);
        for (int i = 0; i < minArgs(); i++) {
            nameVariable(argSlot(i));
        }
        this.literalFirst = regex != null
                ? regex.startsWithLiteralSegment()
                : pattern.isEmpty() ? maxArgs() == 0 : pattern.get(0) != null;
        this.methods = commonMethods(actions);
        List<String> innermost = List.of();
        boolean anyGuarded = false;
        List<Conditions> asked = new ArrayList<>(1);
        for (ActionSpec action : actions) {
            if (!action.conditions().acceptsEverything()) {
                asked.add(action.conditions());
            }
            anyGuarded |= action.signature().guarded();
            List<String> own = action.declaration().traits().produces();
            innermost = own.isEmpty() ? innermost : own;
        }
        this.produces = innermost;
        this.guarded = anyGuarded;
        this.conditions = asked.toArray(new Conditions[0]);
        this.slots = new Slot[captures() + minArgs + 1];
        boolean anyCustom = false;
        for (int i = 0; i < slots.length; i++) {
            Slot slot = i < captures() ? captureSlots.get(i) : argSlot(i - captures());
            slots[i] = slot;
            anyCustom |= slot != null && slot.custom();
        }
        this.customSlots = anyCustom;
    }

    /** Returns the routes that end in an action, in the order in which a link to it tries them. */
    static List<Route> allOf(ActionSpec action) {
        Declaration declared = action.declaration();
        List<Route> routes = new ArrayList<>();
        if (declared.isImplicitlyRouted()) {
            Kind kind = declared.name().equals("index") ? Kind.INDEX : Kind.DEFAULT;
            routes.add(new Route(kind, action, declared.literal(declared.namespace()), null));
        }
        for (List<String> path : declared.paths()) {
            routes.add(new Route(Kind.PATH, action, path, null));
        }
        boolean reachable = declared.isChained() && !declared.isLink();
        for (int i = 0; i < action.chain().size() - 1; i++) {
            reachable &= action.chain().get(i).declaration().isLink();
        }
        if (reachable) {
            routes.add(new Route(Kind.CHAINED, action, List.of(), null));
        }
        for (RegexPath regex : action.regexes()) {
            routes.add(new Route(Kind.REGEX, action, List.of(), regex));
        }
        return List.copyOf(routes);
    }

    private void append(ActionSpec action) {
        pattern.addAll(action.pathPart());
        for (int i = 0; i < action.captures(); i++) {
            pattern.add(null);
            captureSlots.add(action.signature().slot(i));
        }
    }

    private void nameVariable(@Nullable Slot slot) {
        String base = slot == null ? "arg" : slot.name();
        String name = base;
        for (int n = 2; variables.contains(name); n++) {
            name = base + n;
        }
        variables.add(name);
    }

    private String describe(List<String> placeholders) {
        if (regex != null) {
            return regex.toString();
        }
        StringJoiner path = new StringJoiner("/", "/", "");
        Iterator<String> names = placeholders.iterator();
        for (String segment : pattern) {
            path.add(segment != null ? segment : names.next());
        }
        if (kind != Kind.DEFAULT) {
            names.forEachRemaining(path::add);
        }
        if (hasTail()) {
            path.add("**");
        }
        return path.toString();
    }

    public Kind kind() {
        return kind;
    }

    public ActionSpec endpoint() {
        return endpoint;
    }

    /** Returns the links, if the route is a chain, and then the endpoint. */
    public List<ActionSpec> actions() {
        return actions;
    }

    /** Returns the route in the notation of Spring's patterns, or its regex. */
    public String template() {
        String known = template;
        if (known == null) {
            known = describe(variables.stream().map(name -> "{" + name + "}").toList());
            template = known;
        }
        return known;
    }

    /** Returns the template with an asterisk for each variable. */
    public String shape() {
        return describe(Collections.nCopies(variables.size(), "*"));
    }

    /** Returns the names of the captures and then of the required args. */
    public List<String> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** Returns the value of each variable, as far as the segments go. */
    public Map<String, String> variables(List<String> captures, List<String> args) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            int arg = i - captures();
            String value =
                    arg < 0 ? (i < captures.size() ? captures.get(i) : null) : arg < args.size() ? args.get(arg) : null;
            if (value != null) {
                values.put(variables.get(i), value);
            }
        }
        return values;
    }

    /** Returns whether the route claims its first segment by name, or is exactly the root. */
    public boolean isLiteralFirst() {
        return literalFirst;
    }

    /** Returns the first segment, or null if it is captured, left to a regex or absent. */
    public @Nullable String firstLiteral() {
        return pattern.isEmpty() ? null : pattern.get(0);
    }

    /** Returns the methods that every action of the route accepts, or null if they accept any. */
    public @Nullable Set<String> methods() {
        return methods;
    }

    /** Returns whether the route asks for its methods. A default only takes what is left, whatever it names. */
    public boolean namesMethods() {
        return methods != null && !endpoint.declaration().name().equals("default");
    }

    private static @Nullable Set<String> commonMethods(List<ActionSpec> actions) {
        Set<String> common = null;
        for (ActionSpec action : actions) {
            if (!action.conditions().methods().isEmpty()) {
                Set<String> own = new LinkedHashSet<>(action.conditions().methods());
                if (common != null) {
                    own.retainAll(common);
                }
                common = own;
            }
        }
        return common == null ? null : Collections.unmodifiableSet(common);
    }

    /** Returns the content types that the innermost action with any asks for. */
    public List<String> consumes() {
        return actions.stream()
                .map(action -> action.conditions().consumes())
                .reduce(List.of(), (outer, inner) -> inner.isEmpty() ? outer : inner);
    }

    /** Returns the media types that the innermost action with any answers with. */
    public List<String> produces() {
        return produces;
    }

    /** Returns the scheme that the innermost action with one asks for, or null. */
    @Nullable
    String scheme() {
        for (int i = actions.size() - 1; i >= 0; i--) {
            String scheme = actions.get(i).conditions().scheme();
            if (scheme != null) {
                return scheme;
            }
        }
        return null;
    }

    /** Returns whether a role has a say in whether the route matches. */
    public boolean isGuarded() {
        return guarded;
    }

    /** Returns whether the route can be matched without asking a role, a converter or the content negotiation. */
    public boolean isCertain() {
        return !guarded && !customSlots && produces.isEmpty();
    }

    boolean hasCustomSlots() {
        return customSlots;
    }

    /** Returns whether the route takes every request that has its path and one of its methods. */
    public boolean isUnconditional() {
        return isCertain()
                && Stream.of(slots)
                        .allMatch(slot -> slot == null || slot.constraint().isEmpty())
                && Stream.of(conditions)
                        .allMatch(each -> each.consumes().isEmpty()
                                && each.scheme() == null
                                && each.query().isEmpty());
    }

    /** Returns how many segments every path of the route has. */
    int length() {
        return pattern.size() + (kind == Kind.DEFAULT ? 0 : minArgs);
    }

    /** Returns null for a capture or an arg. */
    @Nullable
    String literalAt(int index) {
        return index < pattern.size() ? pattern.get(index) : null;
    }

    /** Returns whether a path may have more args than the route requires. */
    boolean hasTail() {
        return maxArgs > minArgs || kind == Kind.DEFAULT;
    }

    List<@Nullable String> pattern() {
        return pattern;
    }

    @Nullable
    RegexPath regex() {
        return regex;
    }

    int captures() {
        return captureSlots.size();
    }

    int minArgs() {
        return minArgs;
    }

    int maxArgs() {
        return maxArgs;
    }

    /** Returns the first reason why the actions' conditions rule a request out, or null. */
    @Nullable
    Mismatch check(String method, boolean headAsGet, RequestFacts facts) {
        Mismatch first = null;
        for (Conditions each : conditions) {
            Mismatch mismatch = each.check(method, headAsGet, facts);
            if (mismatch != null && (first == null || mismatch.compareTo(first) < 0)) {
                first = mismatch;
            }
        }
        return first;
    }

    /** Returns the index of the first arg in a path. A default gets every segment. */
    int argsStart() {
        return kind == Kind.DEFAULT ? 0 : pattern.size();
    }

    /** Returns the parameter for an index into the captures followed by the args, or null if there is none. */
    @Nullable
    Slot slot(int index) {
        return index < slots.length ? slots[index] : argSlot(index - captures());
    }

    private @Nullable Slot argSlot(int index) {
        return endpoint.signature().slot(endpoint.groupSlots() + index);
    }

    @Override
    public String toString() {
        return template() + " (" + endpoint.declaration().origin() + ")";
    }
}
