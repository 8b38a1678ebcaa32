package io.catalyst.bridge;

import io.catalyst.internal.session.SharedSession;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One request's view of Perl's user, session and flash, through all its dispatches. Perl is asked on first use. */
final class Visit implements SharedSession {

    private final Exchange exchange;
    private @Nullable Answer read;
    private @Nullable String id;
    private @Nullable PerlUser user;
    private @Nullable BridgedSession session;
    private Attributes attributes = new Attributes(Map.of());
    private Map<String, Object> flash = Map.of();
    private boolean flashUsed;
    private Runnable beforeWrite = () -> {};
    private Change change = new Change();
    private volatile boolean touched;
    private boolean onErrorPage;
    private BooleanSupplier committed = () -> false;

    Visit(Exchange exchange) {
        this.exchange = exchange;
    }

    static @Nullable Visit of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof Visit visit ? visit : null;
    }

    Exchange exchange() {
        return exchange;
    }

    /** Begins a dispatch. The page for a failure of the bridge may ask for the user too, and gets what is known. */
    synchronized void enter(DispatcherType dispatch, ServletResponse response) {
        committed = response::isCommitted;
        onErrorPage |= dispatch == DispatcherType.ERROR && exchange.failure() != null;
    }

    synchronized boolean showsFailure() {
        return onErrorPage;
    }

    synchronized Answer load() {
        RuntimeException failure = exchange.failure();
        if (failure != null && !onErrorPage) {
            throw failure;
        }
        if (read == null) {
            read = failure != null ? Answer.NOBODY : exchange.call(null);
            id = read.id();
            user = read.user() == null ? null : new PerlUser(read.user(), read.roles());
            attributes = new Attributes(read.session());
            flash = Collections.unmodifiableMap(read.flash());
        }
        touched = true;
        return read;
    }

    synchronized @Nullable PerlUser user() {
        load();
        return user;
    }

    synchronized void logout() {
        if (user() != null) {
            user = null;
            change.add(Change.Step.LOGOUT);
        }
    }

    /** A new session begins in Perl only once it has a value, or is asked for its id. */
    synchronized @Nullable BridgedSession session(boolean create, ServletContext context) {
        load();
        if (session == null && (create || exists())) {
            session = new BridgedSession(this, attributes, context, !exists());
        }
        return session;
    }

    private boolean exists() {
        return id != null && !change.invalidates();
    }

    @Override
    public synchronized void open() {
        load();
        if (!exists()) {
            change.add(Change.Step.OPEN);
        }
    }

    @Override
    public synchronized void beforeWrite(Runnable task) {
        beforeWrite = task;
    }

    synchronized String id() {
        open();
        if (!exists()) {
            save();
        }
        return Objects.toString(id, "");
    }

    synchronized String changeId() {
        change.add(Change.Step.ROTATE);
        open();
        save();
        return Objects.toString(id, "");
    }

    synchronized void invalidate() {
        logout();
        if (id != null || !change.isEmpty()) {
            change.add(Change.Step.INVALIDATE);
        }
        session = null;
        attributes = new Attributes(Map.of());
        flash = Map.of();
    }

    synchronized Map<String, Object> peekAtFlash() {
        load();
        return flash;
    }

    @Override
    public synchronized Map<String, Object> useFlash() {
        load();
        if (!flashUsed) {
            flashUsed = true;
            change.shown(flash.keySet());
        }
        return flash;
    }

    synchronized void putFlash(Map<String, ?> values) {
        load();
        change.putFlash(values);
    }

    /** Returns whether anything was used since the last {@link #save}. */
    boolean isTouched() {
        return touched;
    }

    /** Writes what has changed, if anything has. Whatever it throws is the request's failure. */
    synchronized void save() {
        touched = false;
        if (read == null || exchange.failure() != null) {
            return;
        }
        try {
            beforeWrite.run();
            attributes.moveChangesTo(change);
            if (change.needsSession() && !exists() && committed.getAsBoolean()) {
                throw new IllegalStateException(
                        "Cannot begin a session for " + change.keys() + " after the response has been committed");
            }
            if (!change.isEmpty()) {
                id = exchange.call(change.toJson(id)).id();
                change = new Change();
            }
        } catch (RuntimeException ex) {
            throw exchange.fail(ex);
        }
    }
}
