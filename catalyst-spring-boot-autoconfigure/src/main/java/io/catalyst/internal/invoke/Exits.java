package io.catalyst.internal.invoke;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * What is to run as one dispatch of a request leaves its thread. The DispatcherServlet binds new request attributes for
 * each dispatch, and completes them whichever way that ends.
 */
final class Exits {

    private static final Log LOG = LogFactory.getLog(Exits.class);

    /** Attributes keep one callback for a name, and those of a custom kind are shared with a servlet forward. */
    private static final AtomicLong NAMES = new AtomicLong();

    private final Thread thread = Thread.currentThread();
    private final @Nullable RequestAttributes dispatch = RequestContextHolder.getRequestAttributes();
    private @Nullable Deque<Runnable> tasks;

    void add(Runnable task) {
        Assert.notNull(task, "The task must not be null");
        Assert.state(
                thread.equals(Thread.currentThread()),
                "c.onExit was called on another thread than the request's. Use try and finally there.");
        Assert.state(dispatch != null, "c.onExit needs a request that the DispatcherServlet serves");
        String name = Exits.class.getName();
        try {
            dispatch.getAttribute(name, RequestAttributes.SCOPE_REQUEST); // The only way to ask whether it is complete.
        } catch (IllegalStateException complete) {
            throw new IllegalStateException("c.onExit was called after the request had left its thread", complete);
        }
        if (tasks == null) {
            Deque<Runnable> created = new ArrayDeque<>(2);
            dispatch.registerDestructionCallback(
                    name + NAMES.incrementAndGet(), () -> run(created), RequestAttributes.SCOPE_REQUEST);
            tasks = created;
        }
        tasks.push(task);
    }

    private static void run(Deque<Runnable> tasks) {
        while (!tasks.isEmpty()) {
            try {
                tasks.pop().run();
            } catch (Exception | Error failure) {
                LOG.error("A task of c.onExit failed", failure);
            }
        }
    }
}
