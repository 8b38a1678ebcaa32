package io.catalyst.internal.http;

import io.catalyst.internal.input.HeaderValue;
import io.catalyst.internal.text.Percent;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Spring's defence against reflected file download, for bodies that do not pass its message converters: a path such as
 * {@code /search/setup.bat} must not name the file in which a browser saves reflected text.
 */
final class DownloadGuard {

    private static final Set<String> HARMLESS =
            Set.of("txt", "text", "yml", "properties", "csv", "json", "xml", "atom", "rss");

    private static final Set<String> MEDIA = Set.of("image", "audio", "video");

    private DownloadGuard() {}

    static void apply(HttpServletRequest request, HttpServletResponse response, FileTypes types) {
        String uri = request.getRequestURI();
        int start = uri.lastIndexOf('/') + 1;
        if ((uri.indexOf('.', start) < 0 && uri.indexOf('%', start) < 0)
                || response.getStatus() / 100 == 3
                || response.containsHeader(HttpHeaders.CONTENT_DISPOSITION)) {
            return;
        }
        String last = Objects.requireNonNull(Percent.decodeSegment(uri.substring(start), true));
        for (String name : StringUtils.tokenizeToStringArray(last.toLowerCase(Locale.ROOT), ";")) {
            if (!isSafe(name, request, response, types)) {
                response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline;filename=f.txt");
            }
        }
    }

    private static boolean isSafe(
            String name, HttpServletRequest request, HttpServletResponse response, FileTypes types) {
        String extension = StringUtils.getFilenameExtension(name);
        if (!StringUtils.hasText(extension) || HARMLESS.contains(extension) || types.isRegistered(extension)) {
            return true;
        }
        if (request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String route
                && route.endsWith("." + extension)) {
            return true;
        }
        MediaType named = types.of(name, request.getServletContext());
        if (MEDIA.contains(named.getType()) || named.getSubtype().endsWith("+xml")) {
            return true;
        }
        // An extension that tells the truth is safe, unless it is a script's.
        String sent = HeaderValue.parse(response.getContentType()).value();
        return !sent.endsWith("script")
                && !sent.equals(MediaType.APPLICATION_OCTET_STREAM_VALUE)
                && Stream.concat(Stream.of(named), MediaTypeFactory.getMediaTypes(name).stream())
                        .anyMatch(type -> sent.equals(type.getType() + "/" + type.getSubtype()));
    }
}
