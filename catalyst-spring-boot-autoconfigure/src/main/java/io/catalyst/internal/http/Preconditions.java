package io.catalyst.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;

/**
 * Compares the conditions of a request with the validators of its answer, in the order of RFC 9110, section 13.2.2.
 * Spring's own check ignores If-Match on a GET, and stops at an If-Unmodified-Since that holds.
 */
record Preconditions(
        HttpServletRequest request,
        @Nullable String tag,
        @Nullable String modified) {

    /**
     * Returns whether the client insists on another version. Unless the tag is final, the client may have a later one.
     */
    boolean fail(boolean tagIsFinal) {
        if (request.getHeader(HttpHeaders.IF_MATCH) != null) {
            return tagIsFinal && !listsTag(HttpHeaders.IF_MATCH, true);
        }
        long since = time(request.getHeader(HttpHeaders.IF_UNMODIFIED_SINCE));
        return since >= 0 && time(modified) > since;
    }

    /** Returns whether the client has this version already. */
    boolean notModified() {
        if (request.getHeader(HttpHeaders.IF_NONE_MATCH) != null) {
            return listsTag(HttpHeaders.IF_NONE_MATCH, false);
        }
        long since = time(request.getHeader(HttpHeaders.IF_MODIFIED_SINCE));
        return since >= 0 && time(modified) >= 0 && time(modified) <= since;
    }

    /** Returns false if If-Range says that the client has a part of another version. */
    boolean allowRange() {
        String version = request.getHeader(HttpHeaders.IF_RANGE);
        if (version == null) {
            return true;
        }
        return isTag(version, true) || (time(version) >= 0 && time(version) == time(modified));
    }

    private boolean listsTag(String header, boolean strong) {
        return Collections.list(request.getHeaders(header)).stream()
                .anyMatch(line -> isTag(line, strong)
                        || ETag.parse(line).stream()
                                .anyMatch(listed -> listed.isWildcard() || isTag(listed.formattedTag(), strong)));
    }

    private boolean isTag(String other, boolean strong) {
        return tag != null && ETag.create(other).compare(ETag.create(tag), strong);
    }

    /** Returns -1 for what is not an HTTP date. */
    private static long time(@Nullable String date) {
        if (date == null) {
            return -1;
        }
        HttpHeaders parser = new HttpHeaders();
        parser.set(HttpHeaders.LAST_MODIFIED, date);
        return parser.getLastModified();
    }
}
