package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.text.Regex;
import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.Values;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one dump. A list or hash that comes again is written as the path to its first place. */
final class Dump {
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z_]\\w*|0|[1-9]\\d{0,8}");
    private static final Pattern BARE_NUMBER = Pattern.compile("0|-?[1-9]\\d{0,8}");
    private static final Pattern SPECIAL = Pattern.compile("[\\\\\"$@]|[^ -~]");

    private final Map<String, @Nullable Object> settings;
    private final int indent;
    private final String newline;
    private final IdentityHashMap<Object, String> seen = new IdentityHashMap<>();
    private final StringBuilder out = new StringBuilder();

    Dump(Map<String, @Nullable Object> settings) {
        this.settings = settings;
        indent = Numbers.toInt(settings.getOrDefault("indent", 2L));
        newline = indent == 0 ? "" : "\n" + Values.text(settings.get("pad"));
    }

    String of(List<@Nullable Object> values) {
        for (int i = 0; i < values.size(); i++) {
            String name = "$" + Values.text(settings.getOrDefault("varname", "VAR")) + (i + 1);
            String start = isOn("terse") ? "" : name + " = ";
            write(Values.text(settings.get("pad")) + start);
            value(values.get(i), name, indent >= 2 ? start.length() : 0, 0);
            write((isOn("terse") ? "" : ";") + (indent == 0 ? "" : "\n"));
        }
        return out.toString();
    }

    private void value(@Nullable Object value, String path, int margin, int depth) {
        if (!(value instanceof List || value instanceof Map)) {
            write(scalar(value));
            return;
        }
        Object identity = Page.identityOf(value);
        String first = seen.get(identity);
        if (first != null || (isOn("maxdepth") && depth >= Numbers.toInt(settings.get("maxdepth")))) {
            write(first != null ? first : "'" + Values.text(value) + "'");
            return;
        }
        if (depth > Limits.NESTING) {
            throw Failure.limit("a value to dump is nested more than " + Limits.NESTING + " deep");
        }
        seen.put(identity, path);
        String inner = depth == 0 ? path + "->" : path;
        if (value instanceof List<?> list) {
            list(list, inner, margin, depth + 1);
        } else {
            hash((Map<?, ?>) value, inner, margin, depth + 1);
        }
        if (isOn("deepcopy")) {
            seen.remove(identity);
        }
    }

    private void list(List<?> list, String path, int margin, int depth) {
        write("[");
        for (int i = 0; i < list.size(); i++) {
            write((i == 0 ? "" : ",") + line(margin + 2) + (indent >= 3 ? "#" + i + line(margin + 2) : ""));
            value(list.get(i), path + "[" + i + "]", margin + 2, depth);
        }
        write(list.isEmpty() ? "]" : line(margin) + "]");
    }

    private void hash(Map<?, ?> hash, String path, int margin, int depth) {
        Stream<String> keys = hash.keySet().stream().map(Values::text);
        String before = "{";
        for (String key : (isOn("sortkeys") ? keys.sorted(Values::compare) : keys).toList()) {
            boolean bare = !Values.isTrue(settings.getOrDefault("quotekeys", 1L))
                    && BARE_KEY.matcher(key).matches();
            String name = bare ? key : quoted(key);
            write(before + line(margin + 2) + name + " => ");
            value(hash.get(key), path + "{" + name + "}", margin + 2 + (indent >= 2 ? name.length() + 4 : 0), depth);
            before = ",";
        }
        write(hash.isEmpty() ? "{}" : line(margin) + "}");
    }

    private String scalar(@Nullable Object value) {
        if (value == null || value instanceof Code) {
            return value == null ? "undef" : "sub { \"DUMMY\" }";
        }
        String text = Values.text(value);
        if (value instanceof Long) {
            return text.length() <= 10 ? text : "'" + text + "'";
        }
        return quoted(text);
    }

    private String quoted(String text) {
        boolean escapes = isOn("useqq");
        if (!escapes && text.chars().allMatch(each -> each < 0x80)) {
            return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
        }
        if (BARE_NUMBER.matcher(text).matches()) {
            return text;
        }
        return '"'
                + Regex.replace(
                        text, SPECIAL, true, match -> escape(match.group().codePointAt(0), escapes))
                + '"';
    }

    private static String escape(int character, boolean controls) {
        if (character > 0x7F) {
            return "\\x{" + Integer.toHexString(character) + "}";
        }
        if (!Character.isISOControl(character)) {
            return "\\" + (char) character;
        }
        if (!controls) {
            return Character.toString(character);
        }
        int named = "\n\r\t\f\b\007\033".indexOf(character);
        return "\\" + (named >= 0 ? "nrtfbae".substring(named, named + 1) : Integer.toOctalString(character));
    }

    private String line(int margin) {
        return indent == 0 ? "" : newline + Texts.repeat(" ", margin);
    }

    private boolean isOn(String setting) {
        return Values.isTrue(settings.get(setting));
    }

    private void write(String text) {
        Limits.ofText(out.append(text).length());
    }
}
