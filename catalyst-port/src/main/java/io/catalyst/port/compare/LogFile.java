package io.catalyst.port.compare;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an access log or a list of paths, one line at a time. */
final class LogFile {
    private static final int LONGEST_LINE = 256 * 1024;
    private static final String BYTE_ORDER_MARK = Text.toOctets("\uFEFF");
    private static final Pattern REQUEST_LINE = Pattern.compile("(\\S+) +(\\S+)(?: +HTTP/[0-9.]+)?");
    private static final Pattern ADDRESS = Pattern.compile("(?i)/|https?://");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|([\"\\\\bnrtvf]))");
    private static final Pattern BLANKS = Pattern.compile("^[ \t]+|(?<![ \t])[ \t]++$");

    private LogFile() {}

    static void read(Reader source, UnaryOperator<String> toOctets, Requests requests) throws IOException {
        Reader in = new BufferedReader(source);
        StringBuilder line = new StringBuilder();
        for (long number = 1; nextLine(in, line); number++) {
            String text = toOctets.apply(line.toString());
            // Files that were joined have a mark at the start of each.
            text = text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
            text = BLANKS.matcher(text).replaceAll("");
            boolean whole = line.length() <= LONGEST_LINE;
            if (whole && (text.isEmpty() || text.startsWith("#"))) {
                continue;
            }
            Request request = whole ? parse(text) : null;
            if (request != null) {
                requests.take("line " + number, request);
            } else {
                requests.unreadable("line " + number, Text.fromOctets(text));
            }
        }
    }

    /** Keeps one character more than the longest line, so that a file with no line ends fits in memory. */
    private static boolean nextLine(Reader in, StringBuilder line) throws IOException {
        line.setLength(0);
        int c;
        while ((c = in.read()) >= 0 && c != '\n' && c != '\r') {
            if (line.length() <= LONGEST_LINE) {
                line.append((char) c);
            }
        }
        if (c == '\r') {
            in.mark(1);
            if (in.read() != '\n') {
                in.reset();
            }
        }
        return c >= 0 || !line.isEmpty();
    }

    private static @Nullable Request parse(String line) {
        // The request follows the time. A user's name comes before that, and may have quotes.
        int time = line.indexOf("] \"");
        if (time >= 0) {
            return logged(line, time + 3);
        }
        if (ADDRESS.matcher(line).lookingAt()) {
            return Request.of("GET", Request.asBrowsersSend(line), null);
        }
        Matcher listed = REQUEST_LINE.matcher(line);
        if (listed.matches() && !line.startsWith("\"")) {
            return Request.of(listed.group(1), Request.asBrowsersSend(listed.group(2)), null);
        }
        return line.contains("\"") ? logged(line, line.indexOf('"') + 1) : null;
    }

    private static @Nullable Request logged(String line, int start) {
        int end = start;
        while (end < line.length() && line.charAt(end) != '"') {
            end += line.charAt(end) == '\\' ? 2 : 1;
        }
        if (end >= line.length()) {
            return null;
        }
        Matcher request = REQUEST_LINE.matcher(line.substring(start, end));
        return request.matches() ? Request.of(request.group(1), unescape(request.group(2)), null) : null;
    }

    private static String unescape(String target) {
        return ESCAPE.matcher(target).replaceAll(found -> {
            char c = found.group(1) != null
                    ? (char) Integer.parseInt(found.group(1), 16)
                    : "\"\\\b\n\r\t\013\f".charAt("\"\\bnrtvf".indexOf(found.group(2)));
            return Matcher.quoteReplacement(String.valueOf(c));
        });
    }
}
