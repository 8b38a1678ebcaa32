package io.catalyst.tt.internal.lexer;

import io.catalyst.tt.internal.text.Texts;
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
    private Tags tags;
    private int at;
    private int line = 1;

    /** The space that the last tag has left of what it chomped. */
    private String collapsed = "";

    private Lexer(String source, String file, Syntax syntax) {
        this.source = source;
        this.syntax = syntax;
        this.tags = syntax.tags();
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
        Matcher start = tags.start().matcher(source);
        Matcher end = tags.end().matcher(source);
        boolean found = start.find(at) && end.find(start.end()) && end.end() > at;
        Pattern outline = tags.outline();
        if (outline != null) {
            Matcher mark = outline.matcher(source).region(at, found ? start.start() : source.length());
            Matcher lineEnd = LINE_END.matcher(source);
            if (mark.find() && lineEnd.find(mark.end())) {
                tag(mark, lineEnd);
                return true;
            }
        }
        if (found) {
            tag(start, end);
        }
        return found;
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
            String[] given = change.group(1).strip().split("\\s+", -1);
            tags = given.length > 1
                    ? Tags.literally(given[0], given[1], given.length > 2 ? given[2] : null)
                    : Objects.requireNonNullElse(Tags.ofStyle(given[0]), tags);
        } else {
            words.directive(code, line);
        }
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
