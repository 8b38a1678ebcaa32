package io.catalyst.bridge;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;

/**
 * Stores flash attributes in Perl's flash. It retrieves none, since a {@link FlashMap} cannot wait until it is read:
 * that is left to {@link FlashInterceptor}.
 *
 * @param own the manager for a request that has passed no filter, as in some tests
 */
record PerlFlashMapManager(FlashMapManager own) implements FlashMapManager {

    @Override
    public @Nullable FlashMap retrieveAndUpdate(HttpServletRequest request, HttpServletResponse response) {
        return Visit.of(request) == null ? own.retrieveAndUpdate(request, response) : null;
    }

    @Override
    public void saveOutputFlashMap(FlashMap flash, HttpServletRequest request, HttpServletResponse response) {
        Visit visit = Visit.of(request);
        if (visit == null) {
            own.saveOutputFlashMap(flash, request, response);
        } else if (!flash.isEmpty()) {
            visit.putFlash(flash);
            flash.startExpirationPeriod(0); // Marks it as stored.
        }
    }
}
