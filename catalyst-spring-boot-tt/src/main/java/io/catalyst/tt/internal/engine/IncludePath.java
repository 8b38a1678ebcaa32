package io.catalyst.tt.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.tt.internal.parser.Parser;
import io.catalyst.tt.internal.tree.Sources;
import io.catalyst.tt.internal.tree.Template;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and parses the files of some folders. The first folder that has a name wins. */
public final class IncludePath implements Sources {
    /** Names may be made up at run time, and many spell one file. */
    private static final int CACHED = 10_000;

    /** A scheme, a drive, a backslash or an escape could each lead some kind of folder elsewhere. */
    private static final Pattern UNSAFE = Pattern.compile("[\\\\:%?#\\p{Cntrl}]|(?:^|/)\\.\\.$");

    private static final Pattern RELATIVE = Pattern.compile("(?:^|/)\\.++/");

    private final List<Folder> folders;
    private final Options options;
    private final Map<String, Optional<Template>> parsed = new ConcurrentHashMap<>();

    public IncludePath(List<Folder> folders, Options options) {
        this.folders = folders;
        this.options = options;
    }

    @Override
    public @Nullable Template template(String name) {
        Optional<Template> template = parsed.get(name);
        if (template == null) {
            template = Optional.ofNullable(text(name))
                    .map(source -> Parser.parse(source, name, options.syntax(), options.escape()));
            if (options.cache()) {
                if (parsed.size() >= CACHED) {
                    parsed.clear();
                }
                parsed.put(name, template);
            }
        }
        return template.orElse(null);
    }

    @Override
    public @Nullable String text(String name) {
        if (name.startsWith("/") || RELATIVE.matcher(name).find()) {
            throw new Failure(
                    "file", name + ": " + (name.startsWith("/") ? "absolute" : "relative") + " paths are not allowed");
        }
        if (!isSafe(name)) {
            return null;
        }
        for (Folder folder : folders) {
            try (InputStream in = folder.open(name)) {
                if (in != null) {
                    return decode(in.readNBytes(Limits.FILE + 1), name);
                }
            } catch (IOException unreadable) {
                throw new Failure("file", name + ": " + unreadable);
            }
        }
        return null;
    }

    @Override
    public @Nullable Long modified(String name) {
        try {
            for (Folder folder : isSafe(name) ? folders : List.<Folder>of()) {
                Long seconds = folder.modified(name);
                if (seconds != null) {
                    return seconds;
                }
            }
            return null;
        } catch (IOException unreadable) {
            throw new Failure("file", name + ": " + unreadable);
        }
    }

    /** Returns whether a name stays within whatever folder it is looked for in. */
    public static boolean isSafe(String name) {
        return !name.isEmpty()
                && name.length() <= 1000
                && !name.startsWith("/")
                && !RELATIVE.matcher(name).find()
                && !UNSAFE.matcher(name).find();
    }

    /** A byte order mark overrides the encoding, and is dropped. */
    private String decode(byte[] bytes, String name) {
        if (bytes.length > Limits.FILE) {
            throw Failure.syntax("the file is longer than " + Limits.FILE + " bytes", name, 1);
        }
        Charset charset = options.encoding();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        for (Charset unicode : List.of(UTF_8, StandardCharsets.UTF_16BE, StandardCharsets.UTF_16LE)) {
            byte[] mark = "\uFEFF".getBytes(unicode);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                charset = unicode;
                input.position(mark.length);
            }
        }
        try {
            return charset.newDecoder().decode(input).toString();
        } catch (CharacterCodingException malformed) {
            long line = new String(bytes, 0, input.position(), charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw Failure.syntax("the file is not " + charset + " text", name, (int) line);
        }
    }
}
