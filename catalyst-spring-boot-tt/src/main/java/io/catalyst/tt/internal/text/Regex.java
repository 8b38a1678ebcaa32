package io.catalyst.tt.internal.text;

import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Perl's matching, replacing and splitting. */
public final class Regex {
    public static final Pattern SPACE = Pattern.compile("\\s+", Pattern.UNICODE_CHARACTER_CLASS);

    /** A pattern may come from a user, so the cache is emptied when it has this many. */
    private static final int CACHED = 1000;

    private static final int CACHED_LENGTH = 500;

    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private Regex() {}

    public static Pattern compile(String perl) {
        Pattern pattern = COMPILED.get(perl);
        if (pattern == null) {
            if (perl.length() > Limits.REGEX) {
                throw Failure.limit("a regex is longer than " + Limits.REGEX + " characters");
            }
            try {
                pattern =
                        Pattern.compile(RegexSyntax.toJava(perl), Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS);
            } catch (PatternSyntaxException bad) {
                throw Failure.of(bad.getDescription() + " in the regex /" + perl + "/");
            }
            if (COMPILED.size() >= CACHED) {
                COMPILED.clear();
            }
            if (perl.length() <= CACHED_LENGTH) {
                COMPILED.put(perl, pattern);
            }
        }
        return pattern;
    }

    /** Returns a test of whether a text has a match. */
    public static Predicate<String> finder(String perl) {
        Pattern pattern = compile(perl);
        return text -> pattern.matcher(new Subject(text)).find();
    }

    /** Returns the groups of the first match, or of all. With no groups it gives 1, or each match. */
    public static List<@Nullable Object> match(String text, String perl, boolean all) {
        List<@Nullable Object> found = new ArrayList<>();
        Matcher matcher = compile(perl).matcher(new Subject(text));
        while ((all || found.isEmpty()) && next(matcher, text)) {
            if (matcher.groupCount() == 0) {
                found.add(all ? matcher.group() : Values.flag(true));
            }
            addGroups(matcher, found);
        }
        return found;
    }

    public static String replace(String text, Pattern pattern, boolean all, Function<MatchResult, String> replacement) {
        StringBuilder result = new StringBuilder();
        Matcher matcher = pattern.matcher(new Subject(text));
        int done = 0;
        for (boolean more = true; more && next(matcher, text); more = all) {
            Limits.ofText(result.append(text, done, matcher.start())
                    .append(replacement.apply(matcher))
                    .length());
            done = matcher.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    /**
     * Splits a text, and keeps the groups of each separator.
     *
     * @param limit the most fields; below zero for all, and zero for all but the empty ones at the end
     */
    public static List<@Nullable Object> split(String text, Pattern separator, int limit) {
        List<@Nullable Object> fields = new ArrayList<>();
        Matcher matcher = separator.matcher(new Subject(text));
        int done = 0;
        int left = limit;
        while (left != 1 && done < text.length() && next(matcher, text)) {
            if (matcher.end() > done) {
                fields.add(text.substring(done, matcher.start()));
                addGroups(matcher, fields);
                done = matcher.end();
                left--;
            }
        }
        if (!text.isEmpty()) {
            fields.add(text.substring(done));
        }
        while (limit == 0
                && !fields.isEmpty()
                && Values.text(fields.get(fields.size() - 1)).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    /** After an empty match Java tries again one {@code char} on, which may be the middle of a character. */
    private static boolean next(Matcher matcher, String text) {
        while (matcher.find()) {
            int at = matcher.start();
            if (at == 0 || at == text.length() || !Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    private static void addGroups(MatchResult match, List<@Nullable Object> to) {
        for (int i = 1; i <= match.groupCount(); i++) {
            to.add(match.group(i));
        }
        Limits.ofList(to.size());
    }
}
