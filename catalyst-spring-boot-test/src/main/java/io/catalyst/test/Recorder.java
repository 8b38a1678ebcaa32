package io.catalyst.test;

import io.catalyst.Context;
import io.catalyst.internal.dispatch.Tracer;
import io.catalyst.internal.input.ContainerParameters;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the context and the steps of a mock request in that request. A real one is left alone. */
final class Recorder implements Tracer {

    private static final String RECORDING = Recorder.class.getName();

    record Recording(Context context, List<String> steps) {}

    static @Nullable Recording of(HttpServletRequest request) {
        return (Recording) request.getAttribute(RECORDING);
    }

    @Override
    public Span start(Context c, String name, int depth) {
        HttpServletRequest request = c.req().servletRequest();
        if (ContainerParameters.isMock(request)) {
            Recording recording = Objects.requireNonNullElseGet(of(request), () -> new Recording(c, new ArrayList<>()));
            request.setAttribute(RECORDING, recording);
            recording.steps().add(name);
        }
        return (outcome, failure) -> {};
    }
}
