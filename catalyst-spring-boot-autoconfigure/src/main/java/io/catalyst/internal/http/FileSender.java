package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.http.MediaType;
import org.springframework.http.converter.ResourceRegionHttpMessageConverter;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.context.request.ServletWebRequest;

/** Sends a file or other re-readable resource, answering conditional and range requests. */
record FileSender(
        HttpServletRequest request,
        HttpServletResponse response,
        @Nullable Sendfile sendfile) {

    private static final ResourceRegionHttpMessageConverter REGIONS = new ResourceRegionHttpMessageConverter();

    void send(Resource file) throws IOException {
        boolean head = request.getMethod().equals("HEAD");
        boolean plain = response.getStatus() == HttpServletResponse.SC_OK
                && (head || request.getMethod().equals("GET"));
        if (plain
                && new ServletWebRequest(request, response)
                        .checkNotModified(response.getHeader(HttpHeaders.ETAG), lastModified(file))) {
            return;
        }
        String location = sendfile == null ? null : sendfile.locate(file, response);
        if (sendfile != null && location != null) {
            sendfile.handOver(location, response);
            return;
        }
        if (plain) {
            response.setHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
        }
        List<HttpRange> ranges = plain && !head ? ranges() : List.of();
        if (!ranges.isEmpty()) {
            sendRanges(file, ranges);
            return;
        }
        response.setContentLengthLong(file.contentLength());
        if (!head) {
            try (InputStream in = file.getInputStream()) {
                in.transferTo(response.getOutputStream());
            }
        }
    }

    private long lastModified(Resource file) {
        try {
            long stated = new ServletServerHttpResponse(response).getHeaders().getLastModified();
            long time = stated >= 0 ? stated : file.lastModified();
            return time > 0 ? time : -1;
        } catch (IOException unknown) {
            return -1;
        }
    }

    /** Returns no ranges if the header is malformed, or If-Range says that the client has another version. */
    private List<HttpRange> ranges() {
        String version = request.getHeader(HttpHeaders.IF_RANGE);
        if (version != null
                && (version.startsWith("W/")
                        || !(version.equals(response.getHeader(HttpHeaders.ETAG))
                                || version.equals(response.getHeader(HttpHeaders.LAST_MODIFIED))))) {
            return List.of();
        }
        try {
            return HttpRange.parseRanges(request.getHeader(HttpHeaders.RANGE));
        } catch (IllegalArgumentException malformed) {
            return List.of();
        }
    }

    private void sendRanges(Resource file, List<HttpRange> ranges) throws IOException {
        List<ResourceRegion> regions;
        response.setHeader(HttpHeaders.CONTENT_LENGTH, null);
        try {
            regions = HttpRange.toResourceRegions(ranges, file);
        } catch (IllegalArgumentException unsatisfiable) {
            response.setStatus(HttpServletResponse.SC_REQUESTED_RANGE_NOT_SATISFIABLE);
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.contentLength());
            return;
        }
        response.setStatus(HttpServletResponse.SC_PARTIAL_CONTENT);
        REGIONS.write(
                regions, MediaType.parseMediaType(response.getContentType()), new ServletServerHttpResponse(response));
    }
}
