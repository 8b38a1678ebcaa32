package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.http.MediaType;
import org.springframework.http.converter.ResourceRegionHttpMessageConverter;
import org.springframework.http.server.ServletServerHttpResponse;

/** Sends a file or other re-readable resource, answering conditional and range requests. */
record FileSender(
        HttpServletRequest request,
        HttpServletResponse response,
        ConditionalAnswer conditional,
        @Nullable Sendfile sendfile) {

    private static final ResourceRegionHttpMessageConverter REGIONS = new ResourceRegionHttpMessageConverter();

    void send(Resource file) throws IOException {
        boolean head = request.getMethod().equals("HEAD");
        boolean plain = response.getStatus() == HttpServletResponse.SC_OK
                && (head || request.getMethod().equals("GET"));
        if (plain && !response.containsHeader(HttpHeaders.LAST_MODIFIED)) {
            stateDate(file);
        }
        String location = sendfile == null ? null : sendfile.locate(file, response);
        if (conditional.applies(response.getStatus()) && conditional.give(HttpHeaders.EMPTY, location == null)) {
            return;
        }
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

    private void stateDate(Resource file) {
        try {
            long time = file.lastModified();
            if (time > 0) {
                response.setDateHeader(HttpHeaders.LAST_MODIFIED, time);
            }
        } catch (IOException unknown) {
            LogFactory.getLog(FileSender.class).trace("A resource has no date", unknown);
        }
    }

    /** Returns no ranges if the header is malformed, or If-Range says that the client has another version. */
    private List<HttpRange> ranges() {
        if (!conditional.conditions(HttpHeaders.EMPTY).allowRange()) {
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
            conditional.refuse(HttpServletResponse.SC_REQUESTED_RANGE_NOT_SATISFIABLE);
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.contentLength());
            return;
        }
        response.setStatus(HttpServletResponse.SC_PARTIAL_CONTENT);
        REGIONS.write(
                regions, MediaType.parseMediaType(response.getContentType()), new ServletServerHttpResponse(response));
    }
}
