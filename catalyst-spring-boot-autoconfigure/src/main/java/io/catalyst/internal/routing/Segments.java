package io.catalyst.internal.routing;

import io.catalyst.internal.text.Percent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A request's path, split first and then decoded once. */
public final class Segments {

    private static final String SESSION_ID = ";jsessionid=";

    private final String[] segments;
    private final boolean trailingSlash;
    private final boolean semicolon;
    private final boolean malformed;
    private final String sent;
    private final String raw;

    private Segments(
            String sent, String raw, String[] segments, boolean trailingSlash, boolean semicolon, boolean malformed) {
        this.sent = sent;
        this.raw = raw;
        this.segments = segments;
        this.trailingSlash = trailingSlash;
        this.semicolon = semicolon;
        this.malformed = malformed;
    }

    static Segments of(List<String> decoded) {
        return new Segments("", "", decoded.toArray(String[]::new), false, false, false);
    }

    /** Parses an encoded path. Returns null if it has an empty or dot segment, which no route takes. */
    public static @Nullable Segments parse(String rawPath) {
        boolean escapes = false;
        boolean parameters = false;
        int slashes = 0;
        for (int i = 0; i < rawPath.length(); i++) {
            char c = rawPath.charAt(i);
            escapes |= c == '%';
            parameters |= c == ';';
            slashes += c == '/' ? 1 : 0;
        }
        String path = parameters ? withoutSessionId(rawPath) : rawPath;
        int start = !path.isEmpty() && path.charAt(0) == '/' ? 1 : 0;
        if (start == path.length()) {
            return new Segments(rawPath, path, new String[0], false, false, false);
        }
        boolean trailingSlash = path.charAt(path.length() - 1) == '/';
        String[] segments = new String[slashes - start + (trailingSlash ? 0 : 1)];
        boolean malformed = false;
        for (int i = 0; i < segments.length; i++) {
            int end = start;
            while (end < path.length() && path.charAt(end) != '/') {
                end++;
            }
            String encoded = path.substring(start, end);
            String decoded = escapes ? Percent.decodeSegment(encoded, false) : encoded;
            if (decoded == null) {
                malformed = true;
                decoded = Objects.requireNonNull(Percent.decodeSegment(encoded, true));
            }
            // The container and Spring Security read "..;x" as "..", so it must not pass for a name here.
            int semicolon = parameters ? encoded.indexOf(';') : -1;
            if (!isRoutable(semicolon < 0 ? decoded : Percent.decodeSegment(encoded.substring(0, semicolon), true))) {
                return null;
            }
            segments[i] = decoded;
            start = end + 1;
        }
        return new Segments(rawPath, path, segments, trailingSlash, parameters && path.indexOf(';') >= 0, malformed);
    }

    /** Returns an encoded path that something else has matched, with its segments if a route could take them. */
    public static Segments matched(String rawPath) {
        Segments parsed = parse(rawPath);
        return parsed != null ? parsed : new Segments(rawPath, rawPath, new String[0], false, false, false);
    }

    public static boolean isRoutable(@Nullable String segment) {
        return segment != null && !segment.isEmpty() && !segment.equals(".") && !segment.equals("..");
    }

    private static String withoutSessionId(String path) {
        StringBuilder kept = new StringBuilder(path.length());
        boolean dropping = false;
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c == ';' || c == '/') {
                dropping = path.regionMatches(true, i, SESSION_ID, 0, SESSION_ID.length());
            }
            if (!dropping) {
                kept.append(c);
            }
        }
        return kept.toString();
    }

    public int size() {
        return segments.length;
    }

    public String get(int index) {
        return segments[index];
    }

    public boolean hasSemicolon() {
        return semicolon;
    }

    public boolean hasTrailingSlash() {
        return trailingSlash;
    }

    /** Returns whether some segment was not UTF-8, and now holds U+FFFD or a bare percent sign. */
    public boolean isMalformed() {
        return malformed;
    }

    /** Returns the path exactly as it was sent. */
    public String sent() {
        return sent;
    }

    /** Returns the path as it was sent, less its leading slash and any session id. */
    public String raw() {
        return raw.startsWith("/") ? raw.substring(1) : raw;
    }

    /** Returns the first segments in the one spelling that regexes see. */
    String canonical(int length) {
        StringJoiner path = new StringJoiner("/");
        for (int i = 0; i < length; i++) {
            path.add(Percent.CANONICAL_SEGMENT.encode(segments[i]));
        }
        return path.toString();
    }

    List<String> from(int start) {
        return start == segments.length ? List.of() : List.of(Arrays.copyOfRange(segments, start, segments.length));
    }
}
