package io.catalyst.tt.internal.lexer;

import io.catalyst.tt.internal.lexer.Token.Kind;
import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the words of directives, and the variables in strings. */
final class Words {
    private static final Set<String> KEYWORDS = Set.of(
            ("GET CALL SET DEFAULT INSERT INCLUDE PROCESS WRAPPER BLOCK END USE PLUGIN FILTER MACRO PERL RAWPERL TO STEP "
                            + "AND OR NOT DIV MOD IF UNLESS ELSE ELSIF FOR FOREACH IN NEXT LAST BREAK WHILE SWITCH CASE META TRY THROW CATCH FINAL RETURN STOP CLEAR VIEW DEBUG")
                    .split(" ", -1));
    private static final Set<String> OPERATORS = Set.of("and", "or", "not", "div", "mod");
    private static final Map<String, String> SPELLINGS = Map.of(
            "FOREACH", "FOR", "BREAK", "LAST", "&&", "AND", "||", "OR", "!", "NOT", "|", "FILTER", "..", "TO", "=>",
            "=");

    /**
     * As in Perl, {@code a/b} and {@code a:b} are names of files, and an unknown sign takes all up to the next space.
     */
    private static final Pattern WORD = Pattern.compile(
            "(?<number>-?[0-9]++(?:\\.[0-9]++)?)|(?<file>/?\\w++(?:(?:/|::?)\\w*+)++|/\\w++)|(?<name>\\w++)|[-+*/\\\\(){}\\[\\]:;,]|\\$\\{?|=>|[=!<>]?=|[!<>]|&&?|\\|\\|?|\\.\\.?|\\S++",
            Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern EMBEDDED = Pattern.compile(
            "\\\\.|\\$(?:\\{([^}]*+)}|([\\w.]++))?", Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNIX_LINES);
    /** Once a brace has no end, no later one has, and to look for it each time would take quadratic time. */
    private static final Pattern UNBRACED =
            Pattern.compile(EMBEDDED.pattern().replace("[^}]*+", "(?!)"), EMBEDDED.flags());

    private static final Pattern NEEDLESS_ESCAPE = Pattern.compile("\\\\([^$nrt])");
    private static final Pattern SINGLE_ESCAPE = Pattern.compile("\\\\([\\\\'])");

    private final List<Token> tokens = new ArrayList<>();
    private final String file;
    private final boolean anyCase;

    Words(String file, boolean anyCase) {
        this.file = file;
        this.anyCase = anyCase;
    }

    List<Token> end(int line) {
        add(Kind.END_OF_FILE, "", line);
        return tokens;
    }

    void text(String text, int line) {
        if (!text.isEmpty()) {
            add(Kind.TEXT, text, line);
        }
    }

    void directive(String code, int firstLine) {
        Matcher word = WORD.matcher(code);
        int line = firstLine;
        for (int at = 0, end; at < code.length(); at = end) {
            char c = code.charAt(at);
            if (c == '#') {
                end = code.indexOf('\n', at) < 0 ? code.length() : code.indexOf('\n', at);
            } else if (c == '\'' || c == '"') {
                end = closingQuote(code, at, line) + 1;
                string(c, code.substring(at + 1, end - 1), line);
            } else if (!Texts.isSpace(c) && word.region(at, code.length()).lookingAt()) {
                end = word.end();
                word(word, line);
            } else {
                end = at + 1;
            }
            line += lines(code, at, end);
        }
        add(Kind.SIGN, ";", line);
    }

    /**
     * Reads text in which <code>$name</code> and <code>${name}</code> are directives. Any other dollar sign is dropped.
     */
    void interpolated(String text, int firstLine) {
        Matcher embedded = EMBEDDED.matcher(text);
        int line = firstLine;
        int done = 0;
        while (embedded.find()) {
            String code = embedded.group(1) != null ? embedded.group(1) : embedded.group(2);
            if (embedded.group().startsWith("$") && (code == null || Values.isTrue(code))) {
                text(text.substring(done, embedded.start()).replace("\\$", "$"), line);
                line += lines(text, done, embedded.end());
                done = embedded.end();
                if (code != null) {
                    directive(code, line);
                } else if (text.startsWith("{", done)) {
                    embedded.usePattern(UNBRACED);
                }
            }
        }
        text(text.substring(done).replace("\\$", "$"), line);
    }

    private void word(Matcher word, int line) {
        String text = word.group();
        if (word.group("number") != null || word.group("file") != null) {
            add(word.group("number") != null ? Kind.NUMBER : Kind.FILE_NAME, text, line);
            return;
        }
        boolean afterDot = !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(".");
        String sign = OPERATORS.contains(text) || (anyCase && !afterDot) ? Texts.upper(text) : text;
        if (word.group("name") == null || KEYWORDS.contains(sign) || text.equals("_")) {
            add(Kind.SIGN, SPELLINGS.getOrDefault(sign, sign), line);
        } else {
            add(Kind.NAME, text, line);
        }
    }

    /** If every later quote is escaped, Perl takes the last of them for the end. */
    private int closingQuote(String code, int start, int line) {
        char quote = code.charAt(start);
        for (int i = start + 1; i < code.length(); i += code.charAt(i) == '\\' ? 2 : 1) {
            if (code.charAt(i) == quote) {
                return i;
            }
        }
        if (code.lastIndexOf(quote) == start) {
            throw Failure.syntax("a string has no closing " + quote, file, line);
        }
        return code.lastIndexOf(quote);
    }

    private void string(char quote, String body, int line) {
        if (quote == '\'' || (body.indexOf('$') < 0 && body.indexOf('\\') < 0)) {
            add(Kind.STRING, SINGLE_ESCAPE.matcher(body).replaceAll("$1"), line);
            return;
        }
        add(Kind.SIGN, "\"", line);
        interpolated(
                NEEDLESS_ESCAPE
                        .matcher(body)
                        .replaceAll("$1")
                        .replace("\\n", "\n")
                        .replace("\\r", "\r")
                        .replace("\\t", "\t"),
                line);
        add(Kind.SIGN, "\"", line);
    }

    private void add(Kind kind, String text, int line) {
        if (tokens.size() == Limits.TOKENS) {
            throw Failure.syntax("the file has more than " + Limits.TOKENS + " words and signs", file, line);
        }
        tokens.add(new Token(kind, text, line));
    }

    private static int lines(String text, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += text.charAt(i) == '\n' ? 1 : 0;
        }
        return count;
    }
}
