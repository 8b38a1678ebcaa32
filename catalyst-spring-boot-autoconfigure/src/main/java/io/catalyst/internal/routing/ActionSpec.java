package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A checked action: its place in a chain, and the segments and requests that it takes. */
public final class ActionSpec {

    private final int index;
    private final Declaration declaration;
    private final Signature signature;
    private final List<ActionSpec> chain;
    private final Conditions conditions;
    private final List<String> pathPart;
    private final List<RegexPath> regexes;
    private final int captures;
    private final int groupSlots;
    private final int declaredArgs;

    ActionSpec(int index, Declaration declaration, Signature signature, List<ActionSpec> links) {
        rejectContradictions(declaration);
        this.index = index;
        this.declaration = declaration;
        this.signature = signature;
        this.conditions = Conditions.of(declaration);
        this.pathPart = declaration.isChained() ? declaration.pathPart() : List.of();
        this.regexes = new ArrayList<>(0);
        for (String regex : declaration.regexes()) {
            regexes.add(new RegexPath(regex, declaration));
        }
        this.declaredArgs = declaration.traits().exact()
                ? countExactArgs(declaration, signature)
                : declaration.count(Attributes.ARGS);
        this.groupSlots = countGroupSlots();
        this.captures = declaration.isLink() ? countCaptures() : 0;
        requireSlots(Attributes.ARGS, declaredArgs, signature.slots().size() - groupSlots);
        List<ActionSpec> whole = new ArrayList<>(links);
        whole.add(this);
        this.chain = List.copyOf(whole);
    }

    private static void rejectContradictions(Declaration action) {
        if (action.isLink() && action.has(Attributes.ARGS)) {
            String form = action.formOr("@CaptureArgs");
            throw action.fail("has both @Args and " + form, "Keep " + form + " for a link, or @Args for an endpoint.");
        }
        if (!action.has(Attributes.PRIVATE)) {
            return;
        }
        String routing = action.firstOf(Attributes.ROUTES);
        routing = routing != null ? routing : action.firstOf(Attributes.CHAIN_ONLY);
        routing = routing != null || action.isImplicitlyRouted() ? routing : action.firstOf(Attributes.CONDITIONS);
        if (routing != null) {
            throw action.fail(
                    "is " + (action.isRouted() ? "@Private" : action.formOr("@Private"))
                            + " but has the routing attribute " + routing,
                    "Remove one of them. An action with a route can be forwarded to as well.");
        }
    }

    private static int countExactArgs(Declaration action, Signature signature) {
        int exact = signature.rest() == null ? signature.slots().size() : -1;
        int stated = action.count(Attributes.ARGS);
        if (action.has(Attributes.ARGS) && exact >= 0 && stated != exact && (stated >= 0 || exact == 0)) {
            throw action.fail(
                    "has a short form, which takes exactly its " + exact
                            + " positional parameters, but @Args says otherwise",
                    "Remove @Args, and take the args as parameters or as a varargs.");
        }
        return exact < 0 ? stated : exact;
    }

    /** Returns the attributes, with the count of args that a short form stands for. */
    public Map<String, List<String>> attributes() {
        if (!declaration.traits().exact()) {
            return declaration.attributes();
        }
        Map<String, List<String>> all = new LinkedHashMap<>(declaration.attributes());
        all.put(Attributes.ARGS, declaredArgs < 0 ? List.of() : List.of(Integer.toString(declaredArgs)));
        return Collections.unmodifiableMap(all);
    }

    /** The parameters of a Regex action take its groups, unless {@code @Args} accounts for all of them. */
    private int countGroupSlots() {
        int slots = signature.slots().size();
        if (regexes.isEmpty()
                || slots == 0
                || declaration.isChained()
                || !declaration.paths().isEmpty()) {
            return 0;
        }
        if (declaration.has(Attributes.ARGS) && (declaredArgs < 0 || declaredArgs == slots)) {
            return 0;
        }
        int groups = regexes.get(0).groups();
        if (slots < groups || regexes.stream().anyMatch(regex -> regex.groups() != groups)) {
            throw declaration.fail(
                    "has " + slots + " positional parameters, which its regex groups contradict",
                    "Declare one parameter for each group, or none and read req.captures().");
        }
        return groups;
    }

    private int countCaptures() {
        int declared = declaration.count(Attributes.CAPTURE_ARGS);
        requireSlots(Attributes.CAPTURE_ARGS, declared, signature.slots().size());
        return declared < 0 ? signature.slots().size() : declared;
    }

    private void requireSlots(String attribute, int declared, int slots) {
        if (declared >= 0 && slots != 0 && (signature.rest() == null ? slots != declared : slots > declared)) {
            throw declaration.fail(
                    "has @" + attribute + "(" + declared + ") but " + slots + " positional parameters",
                    "Make them agree, or leave the count out. A query parameter needs @RequestParam.");
        }
    }

    /** Returns the position in declared order. */
    public int index() {
        return index;
    }

    public Declaration declaration() {
        return declaration;
    }

    /** Returns the links that lead here, and then this action. */
    public List<ActionSpec> chain() {
        return chain;
    }

    /** Returns how many segments the action takes as a link. */
    public int captures() {
        return captures;
    }

    /** Returns how many of the positional parameters take regex groups, ahead of the args. */
    public int groupSlots() {
        return groupSlots;
    }

    Signature signature() {
        return signature;
    }

    Conditions conditions() {
        return conditions;
    }

    List<String> pathPart() {
        return pathPart;
    }

    List<RegexPath> regexes() {
        return regexes;
    }

    /** Returns whether the action takes any number of args only because nothing says how many. */
    public boolean isOpenByOmission() {
        return !declaration.has(Attributes.ARGS) && signature.rest() == null && maxArgs() > minArgs();
    }

    int minArgs() {
        return declaredArgs >= 0 ? declaredArgs : signature.slots().size() - groupSlots;
    }

    int maxArgs() {
        boolean open = declaredArgs < 0 && (minArgs() == 0 || signature.rest() != null);
        return open ? Integer.MAX_VALUE : minArgs();
    }

    @Override
    public String toString() {
        return declaration.privatePath();
    }
}
