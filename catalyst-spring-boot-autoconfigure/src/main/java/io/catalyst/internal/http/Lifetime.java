package io.catalyst.internal.http;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps code that outlives a request away from its servlet objects, which the container gives to the next request. The
 * request's own thread uses them directly. Any other call is counted, so that the request cannot end beneath it.
 */
public final class Lifetime {
    private static final String ATTRIBUTE = Lifetime.class.getName();

    /** A call may be blocked on the client, and so wait for the very thread that ends the request. */
    private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(1);

    private final HttpServletRequest request;
    private final HttpServletResponse response;

    /** That of an earlier dispatch of the same request. */
    private final @Nullable Lifetime earlier;

    private final AtomicInteger calls = new AtomicInteger();
    private volatile boolean ended;
    private @Nullable Thread owner = Thread.currentThread();

    public Lifetime(HttpServletRequest request, HttpServletResponse response) {
        this.request = request;
        this.response = response;
        this.earlier = request.getAttribute(ATTRIBUTE) instanceof Lifetime other ? other : null;
        request.setAttribute(ATTRIBUTE, this);
    }

    /** Notes that the request goes on without its thread, which may then serve others. */
    public void leaveThread() {
        owner = null;
    }

    /** Returns the request, for use at once. */
    public HttpServletRequest request() {
        return isOwner() ? request : guardedRequest();
    }

    /** Returns the response, for use at once. */
    public HttpServletResponse response() {
        return isOwner() ? response : guardedResponse();
    }

    boolean isOwner() {
        requireOpen();
        return Thread.currentThread().equals(owner);
    }

    /** Returns a request that may be kept. */
    public HttpServletRequest guardedRequest() {
        return new HttpServletRequestWrapper(guarded(HttpServletRequest.class, request)) {
            @Override
            public ServletRequest getRequest() {
                requireOpen();
                return request;
            }
        };
    }

    /** Returns a response that may be kept. */
    HttpServletResponse guardedResponse() {
        return new HttpServletResponseWrapper(guarded(HttpServletResponse.class, response)) {
            @Override
            public ServletResponse getResponse() {
                requireOpen();
                return response;
            }
        };
    }

    private <T> T guarded(Class<T> type, T target) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    enter();
                    try {
                        return method.invoke(target, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getTargetException();
                    } finally {
                        exit();
                    }
                }));
    }

    void requireOpen() {
        if (ended) {
            throw new IllegalStateException(
                    "The request has ended, so its Context can no longer be used. Read what a task needs before you start it.");
        }
    }

    /** Begins a call, which {@link #exit} ends. */
    void enter() {
        calls.incrementAndGet();
        if (ended) {
            exit();
            requireOpen();
        }
    }

    void exit() {
        calls.decrementAndGet();
    }

    private void end() {
        ended = true;
        if (calls.get() > 0) {
            long start = System.nanoTime();
            while (calls.get() > 0 && System.nanoTime() - start < LONGEST_WAIT) {
                LockSupport.parkNanos(50_000);
            }
        }
        if (earlier != null) {
            earlier.end();
        }
    }

    /** Ends the request's lifetime now, or else once its asynchronous handling is complete. */
    static void endAfter(ServletRequest request, Supplier<@Nullable AsyncContext> handling) {
        if (request.getAttribute(ATTRIBUTE) instanceof Lifetime lifetime) {
            try {
                AsyncContext async = handling.get();
                if (async != null) {
                    async.addListener(new Completion(lifetime));
                    return;
                }
            } catch (IllegalStateException complete) {
                // Jetty calls a request asynchronous whose connection has been dropped.
            }
            lifetime.end();
        }
    }

    /** An asynchronous request may end with no further dispatch. One that has a dispatch is looked at again. */
    private record Completion(Lifetime lifetime) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            lifetime.end();
        }

        @Override
        public void onStartAsync(AsyncEvent event) {}

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}
    }
}
