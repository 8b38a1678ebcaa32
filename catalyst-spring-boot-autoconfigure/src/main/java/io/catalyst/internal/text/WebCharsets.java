package io.catalyst.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * What charset labels mean on the web, by the WHATWG Encoding standard. Clients label text with the standard's name,
 * and write the larger repertoire of the Windows code page.
 */
final class WebCharsets {

    /** Java's name of a decoder, the charsets that it stands in for, and the labels that Java does not know. */
    private static final String TABLE = """
            UTF-8          unicode11utf8 unicode20utf8 x-unicode20utf8
            ISO-8859-2     iso88592
            ISO-8859-3     iso88593
            ISO-8859-4     iso88594
            ISO-8859-5     iso88595
            ISO-8859-6     iso88596 iso-8859-6-e iso-8859-6-i csiso88596e csiso88596i
            ISO-8859-7     iso88597
            ISO-8859-8     iso88598 iso-8859-8-e iso-8859-8-i csiso88598e csiso88598i visual logical
            ISO-8859-13    iso885913
            ISO-8859-15    iso885915
            KOI8-R         koi
            KOI8-U         koi8-ru
            x-MacRoman     macintosh mac csmacintosh x-mac-roman
            x-MacUkraine   x-mac-cyrillic x-mac-ukrainian
            x-windows-874  TIS-620 x-iso-8859-11 dos-874 iso8859-11 iso885911
            windows-1250   x-cp1250
            windows-1251   x-cp1251
            windows-1252   ISO-8859-1 US-ASCII iso88591 x-cp1252
            windows-1253   x-cp1253
            windows-1254   ISO-8859-9 iso88599 x-cp1254
            windows-1255   x-cp1255
            windows-1256   x-cp1256
            windows-1257   x-cp1257
            windows-1258   x-cp1258
            GB18030        GB2312 GBK chinese csgb2312 csiso58gb231280 gb_2312 gb_2312-80 iso-ir-58 x-gbk
            x-MS950-HKSCS  Big5 cn-big5 x-x-big5
            x-eucJP-Open   EUC-JP
            windows-31j    Shift_JIS
            x-windows-949  EUC-KR csksc56011987 iso-ir-149 korean ks_c_5601-1989
            UTF-16BE       unicodefffe
            x-UTF-16LE-BOM UTF-16 csunicode iso-10646-ucs-2 ucs-2 unicodefeff
            """;

    private static final Map<String, Charset> MEANINGS = new HashMap<>();

    static {
        for (String line : TABLE.lines().toList()) {
            String[] names = StringUtils.tokenizeToStringArray(line, " ");
            Charset decoder = CharsetNames.find(names[0]);
            if (decoder != null) { // A trimmed runtime may lack it.
                Charset whole = withGapsFilled(decoder);
                Stream.of(names).forEach(name -> MEANINGS.put(name.toLowerCase(Locale.ROOT), whole));
            }
        }
    }

    private WebCharsets() {}

    /** Takes a label in lower case, and the charset that Java knows by it, if any. */
    static @Nullable Charset of(String label, @Nullable Charset named) {
        Charset meant = MEANINGS.get(label);
        return meant != null || named == null
                ? meant
                : MEANINGS.getOrDefault(named.name().toLowerCase(Locale.ROOT), named);
    }

    private static Charset withGapsFilled(Charset charset) {
        if (charset.name().equals("GB18030")) {
            return new Filled(charset, b -> b == 0x80 ? '€' : -1);
        }
        return charset.name().matches("windows-125.|x-windows-874")
                ? new Filled(charset, b -> b >= 0x80 && b <= 0x9F ? b : -1)
                : charset;
    }

    /** A charset with the single bytes that the standard assigns and Java's table leaves out. */
    private static final class Filled extends Charset {

        private final Charset base;
        private final IntUnaryOperator gaps;

        Filled(Charset base, IntUnaryOperator gaps) {
            super(base.name(), null);
            this.base = base;
            this.gaps = gaps;
        }

        @Override
        public boolean contains(Charset other) {
            return base.contains(other);
        }

        @Override
        public CharsetEncoder newEncoder() {
            return base.newEncoder();
        }

        @Override
        public CharsetDecoder newDecoder() {
            CharsetDecoder table = base.newDecoder();
            return new CharsetDecoder(this, table.averageCharsPerByte(), table.maxCharsPerByte()) {
                @Override
                protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                    while (true) {
                        CoderResult result = table.decode(in, out, false);
                        int filled = !result.isOverflow() && in.hasRemaining()
                                ? gaps.applyAsInt(in.get(in.position()) & 0xFF)
                                : -1;
                        if (filled < 0) {
                            return result;
                        }
                        if (!out.hasRemaining()) {
                            return CoderResult.OVERFLOW;
                        }
                        in.get();
                        out.put((char) filled);
                    }
                }
            };
        }
    }
}
