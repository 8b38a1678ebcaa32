package io.catalyst.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts in the resource folder {@code templates}. */
final class Templates {
    private Templates() {}

    static String text(String name) {
        try (InputStream in =
                Objects.requireNonNull(Templates.class.getResourceAsStream("templates/" + name + ".tmpl"), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    /** Returns the text with each <code>{{key}}</code> replaced. */
    static String fill(String name, Map<String, String> values) {
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(text(name))
                .replaceAll(
                        key -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(key.group(1)), key.group())));
    }
}
