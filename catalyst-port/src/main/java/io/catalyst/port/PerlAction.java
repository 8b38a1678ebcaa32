package io.catalyst.port;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An action as Catalyst registered it, with its paths and its parent made absolute.
 *
 * @param segments the number of captures of a link, or else of args; -1 for any number
 * @param roles in the order that Moose applied them, so the last is outermost
 * @param modifiers its Moose modifiers, outermost first, each as {@code before save in MyApp::Controller::Books}
 */
record PerlAction(
        String controller,
        String namespace,
        String pathPrefix,
        String name,
        String sub,
        Map<String, List<String>> attributes,
        int segments,
        List<Type> types,
        String actionClass,
        List<String> roles,
        List<String> modifiers,
        List<String> restMethods) {

    /** A type constraint, with its values if it is an Enum, and its pattern if it is a StrMatch. */
    record Type(String name, List<String> values, String pattern, String flags) {}

    String privatePath() {
        return directory() + name;
    }

    /** The private path without the name. */
    String directory() {
        return namespace.isEmpty() ? "/" : "/" + namespace + "/";
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    List<String> values(String... names) {
        return Stream.of(names)
                .flatMap(each -> attributes.getOrDefault(each, List.of()).stream())
                .toList();
    }

    boolean isLink() {
        return has("Chained") && has("CaptureArgs");
    }

    String parent() {
        return values("Chained").stream().findFirst().orElse("/");
    }

    String pathPart() {
        return values("PathPart").stream().findFirst().orElse(name);
    }

    List<String> paths() {
        return values("Path").stream().map(PerlAction::trim).distinct().toList();
    }

    List<String> regexes() {
        return values("Regex", "Regexp");
    }

    List<String> localRegexes() {
        return values("LocalRegex", "LocalRegexp");
    }

    static String trim(String path) {
        return path.replaceAll("\\A/+|/+\\z", "");
    }
}
