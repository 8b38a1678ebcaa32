package io.catalyst.port;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the actions of a dump mean for one another. */
final class RouteTable {
    private final Map<String, PerlAction> byPrivatePath = new HashMap<>();
    private final Map<String, List<PerlAction>> controllers = new LinkedHashMap<>();
    private final Map<String, Integer> order = new HashMap<>();
    private final Set<String> claimed = new HashSet<>();

    RouteTable(List<PerlAction> actions) {
        Map<List<String>, Set<String>> rivals = new HashMap<>();
        for (PerlAction action : actions) {
            byPrivatePath.put(action.privatePath(), action);
            controllers
                    .computeIfAbsent(action.controller(), unused -> new ArrayList<>())
                    .add(action);
            places(action)
                    .forEach(place -> rivals.computeIfAbsent(place, unused -> new HashSet<>())
                            .add(action.controller()));
        }
        Set<String> tied = rivals.values().stream()
                .filter(each -> each.size() > 1)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        controllers.keySet().stream()
                .filter(tied::contains)
                .forEach(controller -> order.put(controller, order.size() + 1));
    }

    /** Where an action competes with others by the order in which they were declared. */
    private static List<List<String>> places(PerlAction action) {
        List<List<String>> places = new ArrayList<>();
        action.paths().forEach(path -> places.add(List.of("Path", path)));
        if (action.has("Chained")) {
            places.add(List.of("Chained", action.parent(), PerlAction.trim(action.pathPart())));
        }
        if (!action.regexes().isEmpty() || !action.localRegexes().isEmpty()) {
            places.add(List.of("Regex"));
        }
        return places;
    }

    Map<String, List<PerlAction>> controllers() {
        return controllers;
    }

    /** Returns the controller's place among those that have a tie with another, from 1; or 0 if it has none. */
    int orderOf(String controller) {
        return order.getOrDefault(controller, 0);
    }

    /** Whether a later action has taken this one's private path, which Catalyst allows. */
    boolean isShadowed(PerlAction action) {
        return !action.equals(byPrivatePath.get(action.privatePath()));
    }

    /** Takes a private path for a renamed action, if it is free. */
    boolean claim(String privatePath) {
        return !byPrivatePath.containsKey(privatePath) && claimed.add(privatePath);
    }

    /** Whether links lead from the root to this chained action. Catalyst passes over one that they do not reach. */
    boolean isAttached(PerlAction action) {
        Set<String> seen = new HashSet<>();
        String parent = action.parent();
        while (!parent.equals("/")) {
            PerlAction link = byPrivatePath.get(parent);
            if (link == null || !link.isLink() || !seen.add(parent)) {
                return false;
            }
            parent = link.parent();
        }
        return true;
    }
}
