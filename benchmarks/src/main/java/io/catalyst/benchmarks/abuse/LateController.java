package io.catalyst.benchmarks.abuse;

import io.catalyst.Context;
import io.catalyst.annotation.GET;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.springframework.http.ResponseCookie;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;

/** Uses a context after its request has ended, while the server gives that request's objects to the next. */
@RestController
class LateController {
    private final Executor tasks = Executors.newFixedThreadPool(4);
    private final Map<Integer, Context> kept = new ConcurrentHashMap<>();
    private final AtomicLong leaks = new AtomicLong();

    /** Its task answers, and goes on reading through the end of the request. */
    @GET("linger")
    DeferredResult<String> linger(Context c, int connection) {
        String own = String.valueOf(c.req().uri().getRawQuery());
        DeferredResult<String> result = new DeferredResult<>();
        kept.put(connection, c);
        tasks.execute(() -> {
            result.setResult(own);
            if (seesAnother(c, own)) {
                leaks.incrementAndGet();
            }
        });
        return result;
    }

    private static boolean seesAnother(Context c, String query) {
        try {
            while (query.equals(c.req().servletRequest().getQueryString())) {
                LockSupport.parkNanos(500_000);
            }
            return true;
        } catch (IllegalStateException ended) {
            return false;
        }
    }

    /** Sets a cookie through the context of the connection's last request. */
    @GET("revive")
    String revive(int connection) {
        Context last = kept.remove(connection);
        try {
            if (last != null) {
                last.res().cookie(ResponseCookie.from("late", "1").build());
            }
            return last == null ? "refused" : "accepted";
        } catch (IllegalStateException ended) {
            return "refused";
        }
    }

    /** Says how many tasks have seen another request. */
    @GET("leaks")
    String leaks() {
        return String.valueOf(leaks.getAndSet(0));
    }
}
