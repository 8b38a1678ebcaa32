package io.catalyst.bridge;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Writes the changes of an async request that is completed without another dispatch. */
record LastSave(Visit visit, BridgedResponse response) implements AsyncListener {

    private static final Log LOG = LogFactory.getLog(LastSave.class);

    @Override
    public void onComplete(AsyncEvent event) {
        try {
            if (visit.exchange().failure() == null) {
                response.settle();
            }
        } catch (RuntimeException ex) {
            LOG.error("The last changes of an async request did not reach Perl's session", ex);
        }
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onError(AsyncEvent event) {}

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
