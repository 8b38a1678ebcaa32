package io.catalyst.view;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** Works on finished JSON text. Outside strings it is all ASCII, so any other character can become an escape. */
final class JsonText {

    private JsonText() {}

    /**
     * Escapes each character that the charset would not bring back unchanged.
     *
     * @param script whether to escape the two line separators that end a string in older JavaScript
     */
    static String escapeFor(String json, Charset charset, boolean script) {
        boolean unicode = charset.name().startsWith("UTF-");
        Map<Integer, Boolean> survivors = new HashMap<>();
        StringBuilder out = new StringBuilder(json.length());
        int i = 0;
        while (i < json.length()) {
            int c = json.codePointAt(i);
            i += Character.charCount(c);
            boolean keeps = c < 0x80
                    || (Character.getType(c) != Character.SURROGATE
                            && !(script && (c == 0x2028 || c == 0x2029))
                            && (unicode || survivors.computeIfAbsent(c, each -> survives(each, charset))));
            if (keeps) {
                out.appendCodePoint(c);
            } else {
                for (char unit : Character.toChars(c)) {
                    out.append("\\u").append(HexFormat.of().toHexDigits(unit));
                }
            }
        }
        return out.toString();
    }

    /** An encoder's word is not enough: EUC-JP claims the yen sign, and writes a backslash for it. */
    private static boolean survives(int codePoint, Charset charset) {
        String text = Character.toString(codePoint);
        return new String(text.getBytes(charset), charset).equals(text);
    }
}
