package io.catalyst.internal.input;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The marks with which a file says how it was saved. UTF-32LE comes before UTF-16LE, which is its prefix. */
enum ByteOrderMark {
    UTF_8("UTF-8", "efbbbf"),
    UTF_32LE("UTF-32LE", "fffe0000"),
    UTF_32BE("UTF-32BE", "0000feff"),
    UTF_16LE("UTF-16LE", "fffe"),
    UTF_16BE("UTF-16BE", "feff");

    private final String charset;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed or shown.
    private final byte[] mark;

    ByteOrderMark(String charset, String hex) {
        this.charset = charset;
        this.mark = HexFormat.of().parseHex(hex);
    }

    static @Nullable ByteOrderMark of(byte[] bytes) {
        for (ByteOrderMark each : values()) {
            if (each.starts(bytes)) {
                return each;
            }
        }
        return null;
    }

    boolean starts(byte[] bytes) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }

    int length() {
        return mark.length;
    }

    Charset charset() {
        return Charset.forName(charset);
    }
}
