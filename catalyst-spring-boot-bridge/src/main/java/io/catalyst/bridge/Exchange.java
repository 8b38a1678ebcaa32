package io.catalyst.bridge;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** The calls of one request. After the first that fails there are no more, and the request has failed. */
final class Exchange {

    private static final Log LOG = LogFactory.getLog(Exchange.class);

    private final PerlClient perl;
    private final Browser browser;
    private volatile @Nullable RuntimeException failure;

    Exchange(PerlClient perl, Browser browser) {
        this.perl = perl;
        this.browser = browser;
    }

    synchronized Answer call(@Nullable Map<String, ?> change) {
        Answer answer;
        try {
            answer = perl.call(browser, change);
        } catch (IOException ex) {
            LOG.error("The Perl application at " + perl + " did not " + (change == null ? "give" : "store")
                    + " the session: " + ex);
            throw fail(unavailable());
        }
        if (answer.ended()) {
            LOG.warn("A session ended in Perl while a request was changing it");
            throw fail(unavailable());
        }
        answer.refused().forEach((key, reason) -> {
            throw fail(PlainData.refusal(key, reason));
        });
        return answer;
    }

    /** It has no cause, since an error page may show one. */
    private static ResponseStatusException unavailable() {
        return new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, "The session is not available");
    }

    RuntimeException fail(RuntimeException cause) {
        failure = cause;
        return cause;
    }

    @Nullable
    RuntimeException failure() {
        return failure;
    }

    /** Returns none after a failure: they might replace the cookie of a newer session. */
    synchronized List<String> setCookies() {
        return failure == null ? browser.setCookies() : List.of();
    }
}
