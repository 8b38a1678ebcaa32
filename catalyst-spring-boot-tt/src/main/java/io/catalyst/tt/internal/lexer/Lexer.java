package io.catalyst.tt.internal.lexer;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts a template into its text and its tags. */
public final class Lexer {
    private static final Pattern LINE_END = Pattern.compile("\n|\\z");
    private static final Pattern TAGS = Pattern.compile("(?i:TAGS)\\s+(.*)");

    private final String source;
    private final Syntax syntax;
    private final Words words;
    private final String file;
    private Tags tags;
    private Search starts;
    private Search ends;
    private int changes;
    private int at;
    private int line = 1;

    /** The space that the last tag has left of what it chomped. */
    private String collapsed = "";

    private Lexer(String source, String file, Syntax syntax) {
        this.source = source;
        this.syntax = syntax;
        this.file = file;
        this.tags = syntax.tags();
        this.starts = new Search(tags.start(), source);
        this.ends = new Search(tags.end(), source);
        this.words = new Words(file, syntax.anyCase());
    }

    public static List<Token> tokens(String source, String file, Syntax syntax) {
        Lexer lexer = new Lexer(source, file, syntax);
        boolean more = true;
        while (more) {
            more = lexer.nextTag();
        }
        lexer.text(source.length(), Chomp.NONE);
        return lexer.words.end(lexer.line);
    }

    /** Returns false if there is none. A tag that never ends is text. */
    private boolean nextTag() {
        MatchResult start = starts.from(at);
        MatchResult end = start == null ? null : ends.from(start.end());
        Pattern outline = tags.outline();
        if (outline != null) {
            Matcher mark =
                    outline.matcher(source).region(at, start != null && end != null ? start.start() : source.length());
            Matcher lineEnd = LINE_END.matcher(source);
            if (mark.find() && lineEnd.find(mark.end())) {
                tag(mark, lineEnd);
                return true;
            }
        }
        if (start == null || end == null || end.end() == at) {
            return false;
        }
        tag(start, end);
        return true;
    }

    private void tag(MatchResult start, MatchResult end) {
        String inside = source.substring(start.end(), end.start());
        boolean comment = inside.startsWith("#");
        Chomp before = inside.isEmpty() ? null : Chomp.ofFlag(inside.charAt(0));
        text(start.start(), comment ? Chomp.NONE : Objects.requireNonNullElse(before, syntax.preChomp()));

        // A comment's flag must be its last character, but may have a line feed after it.
        String code = comment
                ? inside.substring(0, inside.length() - (inside.endsWith("\n") ? 1 : 0))
                : Texts.trimEnd(inside.substring(before == null ? 0 : 1));
        Chomp after = code.isEmpty() ? null : Chomp.ofFlag(code.charAt(code.length() - 1));
        moveTo(start.end());
        if (!comment) {
            directive(after == null ? code : code.substring(0, code.length() - 1));
        }
        Chomp chomp = Objects.requireNonNullElse(after, syntax.postChomp());
        moveTo(chomp.reach(source, end.end()));
        collapsed = chomp == Chomp.COLLAPSE && at > end.end() ? " " : "";
    }

    private void directive(String code) {
        Matcher change = TAGS.matcher(Texts.trim(code));
        if (change.lookingAt() && (syntax.anyCase() || change.group().startsWith("TAGS"))) {
            changeTags(change.group(1).strip());
        } else {
            words.directive(code, line);
        }
    }

    private void changeTags(String words) {
        if (++changes > Limits.TAGS || words.length() > Limits.NAME) {
            throw Failure.syntax(
                    "a file may change its TAGS " + Limits.TAGS + " times, to at most " + Limits.NAME + " characters",
                    file,
                    line);
        }
        String[] given = words.split("\\s+", -1);
        tags = given.length > 1
                ? Tags.literally(given[0], given[1], given.length > 2 ? given[2] : null)
                : Objects.requireNonNullElse(Tags.ofStyle(given[0]), tags);
        starts = new Search(tags.start(), source);
        ends = new Search(tags.end(), source);
    }

    private void text(int end, Chomp chomp) {
        String text = chomp.before(collapsed + source.substring(at, end));
        if (syntax.interpolate()) {
            words.interpolated(text, line);
        } else {
            words.text(text, line);
        }
        moveTo(end);
    }

    private void moveTo(int end) {
        for (; at < end; at++) {
            line += source.charAt(at) == '\n' ? 1 : 0;
        }
    }
}
