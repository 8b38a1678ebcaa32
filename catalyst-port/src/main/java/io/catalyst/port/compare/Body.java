package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An answer's body. Of one that is too large to keep, only a digest is left. */
final class Body {
    /** Three bodies are held as trees at once, and a tree can be a hundred times its text. */
    private static final int LARGEST =
            (int) Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 256);

    private static final int BLOCK = 64 * 1024;
    private static final int LONGEST_BASE_URL = 4096;

    private final byte[] bytes;
    private final @Nullable String digest;

    private Body(byte[] bytes, @Nullable String digest) {
        this.bytes = bytes;
        this.digest = digest;
    }

    static Body read(InputStream in, BaseUrl base) throws IOException {
        byte[] start = in.readNBytes(LARGEST + 1);
        if (start.length <= LARGEST) {
            return new Body(start, null);
        }
        return new Body(new byte[0], digest(start, in, base));
    }

    private static String digest(byte[] start, InputStream in, BaseUrl base) throws IOException {
        MessageDigest digest = sha256();
        String held = new String(start, ISO_8859_1);
        boolean more = true;
        while (more) {
            byte[] block = in.readNBytes(BLOCK);
            more = block.length == BLOCK;
            String text = held + new String(block, ISO_8859_1);
            // The end waits for the next block, since a base URL may lie across the two.
            int end = more ? text.length() - LONGEST_BASE_URL : text.length();
            int done = 0;
            Matcher mention = base.mentions(text);
            while (mention.find() && mention.start() < end) {
                digest.update((text.substring(done, mention.start()) + base.mask(mention.group())).getBytes(UTF_8));
                done = mention.end();
            }
            end = Math.max(end, done);
            digest.update(text.substring(done, end).getBytes(UTF_8));
            held = text.substring(end);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException ex) {
            throw new IllegalStateException("Every JVM has SHA-256", ex);
        }
    }

    Part outline(MediaType type) {
        if (digest != null) {
            return Part.leaf("a body too large to parse, with the digest " + digest);
        }
        if (bytes.length == 0) {
            return Part.leaf("an empty body");
        }
        Charset stated = statedCharset(type);
        if (type.isHtml()) {
            return HtmlOutline.of(text(HtmlOutline.charset(stated, bytes)));
        }
        Part json = type.isJson() ? JsonOutline.of(text(Objects.requireNonNullElse(stated, UTF_8))) : null;
        if (json != null) {
            return json;
        }
        String exact = Text.decode(bytes, UTF_8);
        return type.isText() ? lines(exact, type) : Part.leaf(Part.quote(exact));
    }

    private @Nullable Charset statedCharset(MediaType type) {
        Charset marked = Text.byteOrderMark(bytes);
        return marked != null ? marked : type.charset();
    }

    private String text(Charset charset) {
        String text = Text.decode(bytes, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Every byte counts. The lines are apart so that one that varies hides no other. */
    private Part lines(String exact, MediaType type) {
        List<Part> lines = Stream.of(exact.split("\n", -1))
                .map(line -> Part.leaf("line", Part.quote(line)))
                .toList();
        Charset charset = statedCharset(type);
        boolean readsAsUtf8 = charset == null || Text.decode(bytes, charset).equals(exact);
        String kind = type.isJson() ? "text that is not JSON" : "text";
        return new Part("", readsAsUtf8 ? kind : kind + " in " + charset, Map.of(), lines);
    }
}
