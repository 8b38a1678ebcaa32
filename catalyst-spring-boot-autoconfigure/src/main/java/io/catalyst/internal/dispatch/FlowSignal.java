package io.catalyst.internal.dispatch;

/**
 * Unwinds the stack for {@code detach} and {@code go}. It is an Error so that {@code catch (Exception e)} and Spring's
 * proxies let it pass, and has no stack trace so that it costs little.
 */
public final class FlowSignal extends Error {

    private static final long serialVersionUID = 1L;

    private final boolean go;

    FlowSignal(boolean go) {
        super(go ? "go" : "detach", null, false, false);
        this.go = go;
    }

    boolean isGo() {
        return go;
    }
}
