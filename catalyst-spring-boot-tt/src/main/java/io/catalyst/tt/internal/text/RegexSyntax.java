package io.catalyst.tt.internal.text;

import io.catalyst.tt.internal.value.Failure;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites the parts of a Perl regex that Java spells in another way. */
final class RegexSyntax {
    private static final Pattern COUNT = Pattern.compile("\\{ *(?:(\\d+) *(?:(,) *(\\d*))?|(,) *(\\d+)) *}");
    private static final Pattern POSIX = Pattern.compile("\\[:(\\^?)([a-z]+):]");
    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?(?:P?<(\\w+)>|'(\\w+)')");
    private static final Pattern REFERENCE =
            Pattern.compile("\\\\g(?:(-?\\d{1,3})|\\{(-?\\d{1,3})})|\\\\[gk][<{'](\\w+)[>}']|\\(\\?P=(\\w+)\\)");
    private static final Pattern FLAGS = Pattern.compile("\\(\\?(\\^?)([a-z]*)(-[a-z]*)?([:)])");
    private static final Pattern COMMENT = Pattern.compile("\\(\\?#[^)]*\\)");
    private static final Pattern CODE = Pattern.compile(
            "\\\\(?:x\\{ *(\\p{XDigit}+) *}|N\\{U\\+(\\p{XDigit}+)}|x(\\p{XDigit}{0,2})|(0[0-7]{0,2}|[1-3][0-7]{2}))");
    private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])(?:\\{(\\^?)(?:Is)?([^}]*)}|(\\w))");
    private static final Map<String, String> CLASSES =
            Map.of("ascii", "\\p{ASCII}", "word", "\\w", "xdigit", "\\p{XDigit}", "punct", "\\p{Punct}$+<=>^`|~");

    private final String perl;
    private final StringBuilder java = new StringBuilder();
    private final Map<String, Integer> names = new HashMap<>();
    private int at;
    private int groups;
    private @Nullable Matcher last;

    private RegexSyntax(String perl) {
        this.perl = perl;
    }

    static String toJava(String perl) {
        RegexSyntax syntax = new RegexSyntax(perl);
        while (syntax.at < perl.length()) {
            syntax.element();
        }
        return syntax.java.toString();
    }

    private void element() {
        char c = perl.charAt(at);
        if (takes(REFERENCE)) {
            String number = group(1) + group(2);
            int index = number.isEmpty() ? names.getOrDefault(group(3) + group(4), 0) : Integer.parseInt(number);
            java.append("(?:\\").append(index < 0 ? groups + 1 + index : index).append(')');
        } else if (c == '\\') {
            escape(false);
        } else if (c == '[') {
            characterClass();
        } else if (c == '(') {
            opening();
        } else if (at > 0 && takes(COUNT)) {
            java.append('{')
                    .append(group(1).isEmpty() ? "0" : group(1))
                    .append(group(2))
                    .append(group(3))
                    .append(group(4))
                    .append(group(5))
                    .append('}');
        } else {
            java.append(c == '{' ? "\\" : "").append(c);
            at++;
        }
    }

    private void opening() {
        if (takes(NAMED_GROUP)) {
            names.put(group(1) + group(2), ++groups);
            java.append('(');
        } else if (takes(FLAGS)) {
            String on = group(2).replaceAll("[^imsx]", "");
            String off = group(1).isEmpty() ? group(3) : "-" + "imsx".replaceAll("[ " + on + "]", "");
            java.append("(?")
                    .append(on)
                    .append(off)
                    .append(group(2).contains("a") ? off.isEmpty() ? "-U" : "U" : "")
                    .append(group(4));
        } else if (!takes(COMMENT)) {
            groups += perl.startsWith("?", ++at) ? 0 : 1;
            java.append('(');
        }
    }

    private void characterClass() {
        java.append(perl.startsWith("^", ++at) ? "[^" : "[");
        at += perl.startsWith("^", at) ? 1 : 0;
        for (int first = at; at < perl.length() && (perl.charAt(at) != ']' || at == first); ) {
            char c = perl.charAt(at);
            if (takes(POSIX)) {
                String members = CLASSES.getOrDefault(group(2), "\\p{" + Texts.upperFirst(group(2)) + "}");
                java.append('[').append(group(1)).append(members).append(']');
            } else if (c == '\\') {
                escape(true);
            } else {
                // Java nests classes, intersects them with &&, and under (?x) skips their spaces and comments.
                boolean literalDash = c == '-'
                        && perl.substring(at + 1, Math.min(perl.length(), at + 3))
                                .matches("\\\\[dswDSWp]|\\[:");
                java.append("[]&# ".indexOf(c) >= 0 || literalDash ? "\\" : "").append(c);
                at++;
            }
        }
    }

    private void escape(boolean inClass) {
        if (takes(CODE)) {
            String hex = group(4).isEmpty()
                    ? group(1) + group(2) + group(3)
                    : Integer.toHexString(Integer.parseInt(group(4), 8));
            java.append("\\x{0").append(hex).append('}');
        } else if (takes(PROPERTY)) {
            String name = group(3) + group(4);
            java.append(group(1).equals("p") == group(2).isEmpty() ? "\\p{" : "\\P{")
                    .append(name.startsWith("In") || name.contains("=") ? "" : "Is")
                    .append(name)
                    .append('}');
        } else if (at + 1 == perl.length()) {
            java.append(perl.charAt(at++));
        } else {
            char c = perl.charAt(at + 1);
            at += 2;
            if (c == 'K' && !inClass) {
                throw Failure.of("\\K is not supported, in the regex /" + perl + "/");
            }
            if (c == 'N' || (c == 'b' && inClass)) {
                java.append(c == 'N' ? "[^\\n]" : "\\x08");
            } else {
                // Any other letter stands for itself. That holds for Q and E too, in a pattern that is a string.
                java.append(Character.isLetter(c) && "aAbBcdDefGhHnrRsStvVwWXzZ".indexOf(c) < 0 ? "" : "\\")
                        .append(c);
            }
        }
    }

    private boolean takes(Pattern pattern) {
        Matcher matcher = pattern.matcher(perl).region(at, perl.length());
        if (!matcher.lookingAt()) {
            return false;
        }
        last = matcher;
        at = matcher.end();
        return true;
    }

    private String group(int index) {
        return Objects.requireNonNullElse(Objects.requireNonNull(last).group(index), "");
    }
}
