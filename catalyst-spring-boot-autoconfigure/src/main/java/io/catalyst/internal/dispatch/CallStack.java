package io.catalyst.internal.dispatch;

import io.catalyst.ActionRole;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The actions and component methods that are running for one request. It limits their depth and traces them. */
final class CallStack {

    private final Dispatcher dispatcher;
    private final ActionContext c;
    private final List<String> names = new ArrayList<>(4);

    CallStack(Dispatcher dispatcher, ActionContext c) {
        this.dispatcher = dispatcher;
        this.c = c;
    }

    @Nullable
    Object call(String name, ActionRole.Invocation step) throws Exception {
        if (names.size() >= dispatcher.forwardDepth()) {
            throw ForwardLoopException.past(dispatcher.forwardDepth(), names, name);
        }
        names.add(name);
        try {
            return traced(0, name, step);
        } finally {
            names.remove(names.size() - 1);
        }
    }

    private @Nullable Object traced(int index, String name, ActionRole.Invocation step) throws Exception {
        if (index == dispatcher.tracers().size()) {
            return step.proceed();
        }
        Tracer.Span span = dispatcher.tracers().get(index).start(c, name, names.size() - 1);
        int errors = c.errors().size();
        Object value;
        try {
            value = traced(index + 1, name, step);
        } catch (FlowSignal signal) {
            span.end(signal.isGo() ? Tracer.Outcome.GO : Tracer.Outcome.DETACH, null);
            throw signal;
        } catch (Exception | Error failure) {
            span.end(Tracer.Outcome.ERROR, Flow.unwrap(failure));
            throw failure;
        }
        Throwable recorded = c.errors().size() > errors ? c.errors().get(errors) : null;
        span.end(recorded == null ? Tracer.Outcome.SUCCESS : Tracer.Outcome.ERROR, recorded);
        return value;
    }
}
