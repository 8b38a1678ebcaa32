package io.catalyst.port;

import com.palantir.javapoet.AnnotationSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The annotations that make the same requests pick an action as in Perl. */
final class RouteAnnotations {
    /** The attributes that are translated here. */
    static final Set<String> ATTRIBUTES = Set.of(
            "Path",
            "Chained",
            "PathPart",
            "CaptureArgs",
            "Args",
            "Private",
            "Method",
            "Consumes",
            "Scheme",
            "Query",
            "Regex",
            "Regexp",
            "LocalRegex",
            "LocalRegexp");

    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private final PerlAction action;
    private final String name;
    private final Consumer<String> hand;
    private final List<AnnotationSpec> annotations = new ArrayList<>();
    private final boolean positional;

    /** Takes the name that the action has in Java, and where to say what needs a hand. */
    RouteAnnotations(PerlAction action, String name, RouteTable table, Consumer<String> hand) {
        this.action = action;
        this.name = name;
        this.hand = hand;
        addPaths();
        int paths = annotations.size();
        addValid("Regex", action.regexes(), Parameters::isRegex);
        addValid("LocalRegex", action.localRegexes(), Parameters::isRegex);
        boolean byRegex = annotations.size() > paths;
        boolean link = action.has("Chained") && addChain(table) && action.isLink();
        boolean fallback =
                !action.has("Private") && !action.has("Chained") && (name.equals("index") || name.equals("default"));
        boolean routed = !annotations.isEmpty() || fallback;
        if (link) {
            annotations.add(Annotations.of("CaptureArgs", action.segments()));
        } else if (routed && action.segments() >= 0 && !action.has("CaptureArgs")) {
            annotations.add(Annotations.of("Args", action.segments()));
        }
        if (routed) {
            addConditions();
        }
        if (annotations.isEmpty()) {
            annotations.add(Annotations.of("Private"));
        }
        positional = routed && !byRegex && (link ? paths == 0 : !action.has("CaptureArgs"));
    }

    List<AnnotationSpec> annotations() {
        return annotations;
    }

    /** Whether the action's segments are of one kind, and so can be its parameters. */
    boolean isPositional() {
        return positional;
    }

    private void addPaths() {
        String prefix = PerlAction.trim(action.pathPrefix());
        String below = prefix.isEmpty() ? "" : prefix + "/";
        List<String> paths = action.paths();
        if (paths.equals(List.of(below + name))) {
            annotations.add(Annotations.of("Local"));
        } else if (paths.equals(List.of(name))) {
            annotations.add(Annotations.of("Global"));
        } else if (paths.equals(List.of(prefix))) {
            annotations.add(Annotations.of("Path"));
        } else if (!paths.isEmpty()) {
            annotations.add(Annotations.of(
                    "Path",
                    paths.stream()
                            .map(path -> path.startsWith(below) ? path.substring(below.length()) : "/" + path)
                            .toList()));
        }
    }

    private boolean addChain(RouteTable table) {
        String parent = action.parent();
        if (!table.isAttached(action)) {
            hand.accept("No chain leads to its parent " + parent + ", so no request reaches it that way.");
            return false;
        }
        String own = action.directory();
        boolean sibling =
                parent.startsWith(own) && parent.length() > own.length() && parent.indexOf('/', own.length()) < 0;
        annotations.add(Annotations.of("Chained", sibling ? parent.substring(own.length()) : parent));
        if (!action.pathPart().equals(name)) {
            annotations.add(Annotations.of("PathPart", action.pathPart()));
        }
        return true;
    }

    private void addConditions() {
        List<String> methods = action.values("Method").stream()
                .map(each -> each.toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        methods.stream().filter(METHODS::contains).forEach(method -> annotations.add(Annotations.of(method)));
        addValid(
                "Methods",
                methods.stream().filter(each -> !METHODS.contains(each)).toList(),
                each -> each.matches("[A-Z-]+"));
        addValid(
                "Consumes",
                action.values("Consumes").stream()
                        .flatMap(each -> Stream.of(each.split("['\"]?\\s*,\\s*['\"]?", -1)))
                        .toList(),
                each -> each.matches(
                        "[\\w.+*-]+/[\\w.+*-]+|JSON|JS|PERL|HTML|XML|Plain|UrlEncoded|Multipart|HTMLForm"));
        addValid("Scheme", action.values("Scheme").stream().limit(1).toList(), each -> each.matches("(?i)https?"));
        addValid("Query", action.values("Query"), unused -> false);
    }

    private void addValid(String annotation, List<String> values, Predicate<String> valid) {
        values.stream()
                .filter(valid.negate())
                .forEach(value ->
                        hand.accept(annotation + "(" + value + ") has no exact form in Java, and is left out."));
        List<String> kept = values.stream().filter(valid).toList();
        if (!kept.isEmpty()) {
            annotations.add(Annotations.of(annotation, kept));
        }
    }
}
