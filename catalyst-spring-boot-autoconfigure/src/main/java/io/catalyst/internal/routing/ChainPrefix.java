package io.catalyst.internal.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The route of some links, with which the pattern of a chained mapping must begin. */
public final class ChainPrefix {
    private final List<ActionSpec> links;

    /** The literal segments, with null where a link captures one. */
    private final List<@Nullable String> segments = new ArrayList<>();

    public ChainPrefix(List<ActionSpec> links) {
        this.links = links;
        for (ActionSpec link : links) {
            segments.addAll(link.pathPart());
            segments.addAll(Collections.nCopies(link.captures(), null));
        }
    }

    public int length() {
        return segments.size();
    }

    public boolean hasLiteral() {
        return segments.stream().anyMatch(Objects::nonNull);
    }

    /**
     * Returns the names that a pattern of Spring's has for the captures, or null if it does not begin with this route.
     */
    public @Nullable List<String> variablesIn(String pattern) {
        return variablesIn(PrivatePaths.split(pattern));
    }

    /** Takes the segments of the pattern. */
    public @Nullable List<String> variablesIn(List<String> theirs) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            String literal = segments.get(i);
            String segment = i < theirs.size() ? theirs.get(i) : "";
            String name = literal == null ? variableOf(segment) : null;
            if (name != null) {
                names.add(name);
            } else if (!segment.equals(literal) || !isLiteral(segment)) {
                return null;
            }
        }
        return names;
    }

    /** Returns whether a segment of Spring's pattern matches only its own text. */
    public static boolean isLiteral(String segment) {
        return segment.chars().noneMatch(c -> c == '{' || c == '*' || c == '?');
    }

    /** Returns the name of the variable that is the whole of one segment, or null. Its regex may hold braces. */
    private static @Nullable String variableOf(String segment) {
        int depth = 0;
        for (int i = 0; i < segment.length() - 1; i++) {
            depth += segment.charAt(i) == '{' ? 1 : segment.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return null;
            }
        }
        return depth == 1 && segment.endsWith("}") && !segment.startsWith("{*")
                ? segment.substring(1, segment.length() - 1).split(":", 2)[0]
                : null;
    }

    @Override
    public String toString() {
        StringJoiner path = new StringJoiner("/", "/", "");
        for (ActionSpec link : links) {
            link.pathPart().forEach(path::add);
            for (int i = 0; i < link.captures(); i++) {
                Slot slot = link.signature().slot(i);
                path.add("{" + (slot == null ? "arg" : slot.name()) + "}");
            }
        }
        return path.toString();
    }
}
