package io.catalyst.internal.routing;

import io.catalyst.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The expression of a Regex route. It sees the path percent-encoded, as in Catalyst. */
final class RegexPath {

    private static final Pattern LITERAL_START = Pattern.compile("\\^(?:[\\w-]|\\\\\\.)+(?:/(?![?*{])|\\$$)");

    private final Pattern pattern;

    /** The text outside the outermost groups: one piece more than there are such groups. */
    private final List<String> pieces = new ArrayList<>();

    private boolean alternatives;

    RegexPath(String regex, Declaration action) {
        this.pattern = Regexes.compile(regex, action.origin());
        if (regex.chars().anyMatch(c -> c > '~')) {
            throw action.fail(
                    "has the regex \"" + regex + "\", whose non-ASCII characters no path holds",
                    "A regex sees the path percent-encoded: write %C3%A9 for é.");
        }
        split(regex);
    }

    private void split(String regex) {
        StringBuilder piece = new StringBuilder();
        int depth = 0;
        boolean inClass = false;
        int i = regex.startsWith("^") ? 1 : 0;
        while (i < regex.length()) {
            char c = regex.charAt(i++);
            if (c == '\\' && i < regex.length()) {
                piece.append(regex, i, depth == 0 ? i + 1 : i);
                i++;
            } else if (inClass || c == '[') {
                inClass = c != ']';
            } else if (c == '(') {
                depth++;
            } else if (c == ')' && --depth == 0) {
                pieces.add(piece.toString());
                piece.setLength(0);
            } else if (depth == 0 && c != '$' && c != '?') {
                alternatives |= c == '|';
                piece.append(c);
            }
        }
        pieces.add(piece.toString());
    }

    int groups() {
        return pattern.matcher("").groupCount();
    }

    boolean startsWithLiteralSegment() {
        return !alternatives && LITERAL_START.matcher(pattern.pattern()).lookingAt();
    }

    /** Returns the decoded groups if the expression is found in the path up to an offset, else null. */
    @Nullable
    List<String> match(String path, int end) {
        Matcher matcher = pattern.matcher(path).region(0, end);
        if (!matcher.find()) {
            return null;
        }
        String[] groups = new String[matcher.groupCount()];
        for (int i = 0; i < groups.length; i++) {
            String group = Percent.decodeSegment(Objects.requireNonNullElse(matcher.group(i + 1), ""), false);
            if (group == null) {
                return null; // The group ends in the middle of an escape.
            }
            groups[i] = group;
        }
        return List.of(groups);
    }

    /** Returns the encoded path in which the expression finds these captures, or null if none can be built. */
    @Nullable
    String expand(List<String> captures) {
        if (captures.size() != pieces.size() - 1) {
            return null;
        }
        for (Percent encoding : List.of(Percent.CANONICAL_SEGMENT, Percent.FILE_PATH)) {
            StringBuilder path = new StringBuilder(pieces.get(0));
            for (int i = 0; i < captures.size(); i++) {
                path.append(encoding.encode(captures.get(i))).append(pieces.get(i + 1));
            }
            if (captures.equals(match(path.toString(), path.length()))) {
                return path.toString().replace(";", "%3B");
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return pattern.pattern();
    }
}
