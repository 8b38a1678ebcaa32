package io.catalyst.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks up the charsets that clients name. {@code Charset.forName} searches the whole class path on every miss. */
public final class CharsetNames {

    private CharsetNames() {}

    /** Returns null for a name that Java does not know. */
    public static @Nullable Charset find(String name) {
        if (name.isEmpty()) {
            return null;
        }
        return name.equalsIgnoreCase("UTF-8") ? UTF_8 : Index.BY_NAME.get(name.toLowerCase(Locale.ROOT));
    }

    /** Returns what a label means for decoding, or null if nothing here decodes it. */
    public static @Nullable Charset forDecoding(String label) {
        Charset named = find(label.strip());
        return UTF_8.equals(named) ? named : WebCharsets.of(label.strip().toLowerCase(Locale.ROOT), named);
    }

    /** Returns the charset in which clients write what they take to be in this one. */
    public static Charset forDecoding(Charset charset) {
        return charset.equals(UTF_8) ? charset : Objects.requireNonNull(WebCharsets.of(charset.name(), charset));
    }

    /** Loaded by the first client that names another charset. */
    private static final class Index {

        static final Map<String, Charset> BY_NAME = new HashMap<>();

        static {
            for (Charset charset : Charset.availableCharsets().values()) {
                charset.aliases().forEach(alias -> BY_NAME.put(alias.toLowerCase(Locale.ROOT), charset));
                BY_NAME.put(charset.name().toLowerCase(Locale.ROOT), charset);
            }
        }
    }
}
