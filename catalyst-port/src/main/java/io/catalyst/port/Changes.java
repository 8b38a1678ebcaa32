package io.catalyst.port;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What Perl has changed between two dumps, and Java must follow. */
final class Changes {
    private Changes() {}

    /** Returns a line for each change, which starts with the action's private path. */
    static List<String> between(Dump before, Dump now) {
        Map<String, List<PerlAction>> was = byPrivatePath(before);
        Map<String, List<PerlAction>> is = byPrivatePath(now);
        // What an old dump does not show may still be there. What only the newer one shows, Java lacks.
        boolean whole = !now.isOld();
        Map<String, Function<PerlAction, String>> aspects = new LinkedHashMap<>();
        aspects.put("re-routed", action -> route(action, whole));
        aspects.put("other roles", action -> roles(action, whole));
        aspects.put("other attributes", Changes::attributes);
        Set<String> paths = new TreeSet<>(was.keySet());
        paths.addAll(is.keySet());
        List<String> changes = new ArrayList<>();
        for (String path : paths) {
            List<PerlAction> old = was.get(path);
            List<PerlAction> current = is.get(path);
            if (old == null || current == null) {
                changes.add(path + (old == null ? ": added" : ": removed"));
                continue;
            }
            aspects.forEach((change, aspect) -> {
                String from = describe(old, aspect);
                String to = describe(current, aspect);
                if (!from.equals(to)) {
                    changes.add(path + ": " + change + ". It had " + from + ", and has " + to + ".");
                }
            });
        }
        return changes;
    }

    private static Map<String, List<PerlAction>> byPrivatePath(Dump dump) {
        return dump.actions().stream().collect(Collectors.groupingBy(PerlAction::privatePath));
    }

    private static String describe(List<PerlAction> actions, Function<PerlAction, String> aspect) {
        return actions.stream()
                .map(aspect)
                .map(text -> text.isEmpty() ? "none" : text)
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    private static String route(PerlAction action, boolean whole) {
        Map<String, List<String>> route = new TreeMap<>(action.attributes());
        route.keySet().retainAll(RouteAnnotations.ATTRIBUTES);
        route.keySet().removeAll(Set.of("Args", "CaptureArgs", "PathPart"));
        route.replaceAll((name, values) -> values.stream().sorted().toList());
        if (action.has("Chained")) {
            route.put("PathPart", List.of(action.pathPart()));
        }
        if (action.segments() >= 0) {
            route.put(action.isLink() ? "CaptureArgs" : "Args", List.of(String.valueOf(action.segments())));
        }
        Map.of(
                        "Types",
                        action.types().stream().map(PerlAction.Type::name).toList(),
                        "Below",
                        action.localRegexes().isEmpty() ? List.<String>of() : List.of(action.pathPrefix()),
                        "REST",
                        action.restMethods().stream()
                                .filter(name -> whole || !name.endsWith("_GET_html"))
                                .toList())
                .forEach((name, values) -> {
                    if (!values.isEmpty()) {
                        route.put(name, values);
                    }
                });
        return text(route);
    }

    private static String roles(PerlAction action, boolean whole) {
        return Role.of(action).stream()
                .filter(role -> whole || role.kind() != Role.Kind.MODIFIER)
                .map(role -> "the " + role)
                .collect(Collectors.joining(", "));
    }

    /** These hold the settings of roles, such as the users that one lets in. */
    private static String attributes(PerlAction action) {
        return text(ControllerSource.ownAttributes(action));
    }

    /** Leaves out the address of a Perl reference, which differs in each dump. */
    private static String text(Map<String, List<String>> attributes) {
        return attributes.entrySet().stream()
                .map(each -> each.getKey() + "(" + String.join(", ", each.getValue()) + ")")
                .collect(Collectors.joining(" "))
                .replaceAll("(?<=[A-Z])\\(0x\\p{XDigit}{6,}\\)", "");
    }
}
