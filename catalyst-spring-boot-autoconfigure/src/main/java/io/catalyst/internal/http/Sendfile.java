package io.catalyst.internal.http;

import io.catalyst.internal.text.Percent;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/**
 * Leaves files in some directories to the front-end server.
 *
 * @param directories each real directory, with what stands for it in the header
 */
public record Sendfile(String header, Map<Path, String> directories) {

    /** Lists that may come as several lines, of which nginx before 1.23 can pass on only the first. */
    private static final List<String> LISTS =
            List.of(HttpHeaders.VARY, HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, "Content-Security-Policy");

    /** Returns the value of the header, or null if the application must send the file. */
    @Nullable
    String locate(Resource file, HttpServletResponse response) throws IOException {
        // The front-end server would answer 200, and drop the encoding.
        if (!file.isFile()
                || response.getStatus() != HttpServletResponse.SC_OK
                || response.containsHeader(HttpHeaders.CONTENT_ENCODING)) {
            return null;
        }
        Path real = file.getFile().toPath().toRealPath(); // Neither ".." nor a symbolic link may lead out.
        for (Map.Entry<Path, String> directory : directories.entrySet()) {
            if (real.startsWith(directory.getKey())) {
                StringBuilder location =
                        new StringBuilder(StringUtils.trimTrailingCharacter(directory.getValue(), '/'));
                directory
                        .getKey()
                        .relativize(real)
                        .forEach(name -> location.append('/').append(Percent.COMPONENT.encode(name.toString())));
                return location.toString();
            }
        }
        return null;
    }

    void handOver(String location, HttpServletResponse response) {
        for (String name : LISTS) {
            Collection<String> lines = response.getHeaders(name);
            if (lines.size() > 1) {
                response.setHeader(name, String.join(", ", lines));
            }
        }
        response.setHeader(header, location);
        response.setContentLength(0);
    }
}
