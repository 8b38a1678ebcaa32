package io.catalyst.internal.routing;

import io.catalyst.internal.text.NearNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Joins each action to its parent, parents first. */
final class ChainLinker {

    private final List<Declaration> declarations;
    private final BiFunction<Declaration, List<Declaration>, Signature> signatures;
    private final Map<String, Integer> indexByPath = new HashMap<>();
    private final Map<Integer, ActionSpec> linked = new HashMap<>();
    private final Set<String> linking = new LinkedHashSet<>();

    ChainLinker(List<Declaration> declarations, BiFunction<Declaration, List<Declaration>, Signature> signatures) {
        this.declarations = declarations;
        this.signatures = signatures;
    }

    List<ActionSpec> link() {
        for (int i = 0; i < declarations.size(); i++) {
            Declaration action = declarations.get(i);
            Integer twin = indexByPath.put(action.privatePath(), i);
            if (twin != null) {
                throw action.fail(
                        "and " + declarations.get(twin).origin() + " have the same private path, "
                                + action.privatePath(),
                        "Rename one, or give it an @ActionName or another namespace.");
            }
        }
        return IntStream.range(0, declarations.size()).mapToObj(this::link).toList();
    }

    private ActionSpec link(int index) {
        ActionSpec spec = linked.get(index);
        if (spec != null) {
            return spec;
        }
        Declaration action = declarations.get(index);
        if (!linking.add(action.privatePath())) {
            throw action.fail(
                    "is chained in a cycle: " + String.join(" -> ", linking) + " -> " + action.privatePath(),
                    "Chain one of these links to \"/\" or to a link outside the cycle.");
        }
        String parent = action.parentPath();
        List<ActionSpec> links =
                parent.equals("/") ? List.of() : link(indexOf(parent, action)).chain();
        linking.remove(action.privatePath());
        List<Declaration> leading = new ArrayList<>(links.size());
        for (ActionSpec link : links) {
            leading.add(link.declaration());
        }
        Signature signature = signatures.apply(action, leading);
        spec = new ActionSpec(index, action, signature, links);
        linked.put(index, spec);
        return spec;
    }

    /** Returns the links above a method that is no action. Call it once the actions are linked. */
    List<ActionSpec> linksAbove(Declaration mapping) {
        String parent = mapping.parentPath();
        List<ActionSpec> links =
                parent.equals("/") ? List.of() : link(indexOf(parent, mapping)).chain();
        for (ActionSpec link : links) {
            if (!link.declaration().isLink()) {
                throw mapping.fail(
                        "is chained below " + link.declaration().origin() + ", which is not a link",
                        "Name a method that has @Link in @Chained.");
            }
        }
        return links;
    }

    private int indexOf(String parent, Declaration child) {
        Integer index = indexByPath.get(parent);
        if (index != null) {
            return index;
        }
        List<Declaration> links =
                declarations.stream().filter(Declaration::isLink).toList();
        List<String> siblings = links.stream()
                .filter(link -> link.namespace().equals(child.namespace()))
                .map(Declaration::name)
                .toList();
        throw child.fail(
                "is chained to \"" + Objects.requireNonNullElse(child.single(Attributes.CHAINED), parent) + "\", but "
                        + parent + " is not an action",
                "Name an existing link in @Chained."
                        + (siblings.isEmpty() ? "" : " This controller has: " + String.join(", ", siblings) + ".")
                        + elsewhere(parent, child, links));
    }

    /** Suggests the links of other controllers: those of the same name, or else of a near path. */
    private static String elsewhere(String parent, Declaration child, List<Declaration> links) {
        List<String> others = links.stream()
                .filter(link -> !link.namespace().equals(child.namespace()))
                .map(Declaration::privatePath)
                .toList();
        String name = parent.substring(parent.lastIndexOf('/'));
        List<String> namesakes = others.stream()
                .filter(path -> !NearNames.hint(name, List.of(path.substring(path.lastIndexOf('/'))))
                        .isEmpty())
                .limit(5)
                .toList();
        return namesakes.isEmpty()
                ? NearNames.hint(parent, others)
                : " Other controllers have: " + String.join(", ", namesakes) + ".";
    }
}
