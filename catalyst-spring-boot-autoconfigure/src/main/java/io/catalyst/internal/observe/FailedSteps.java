package io.catalyst.internal.observe;

import io.catalyst.Context;
import io.catalyst.internal.dispatch.Tracer;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationView;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The observations of a request's steps that have failed. Each waits for the status, because an exception that is
 * answered with a 4xx is no error of the server's.
 */
final class FailedSteps {

    private static final String ATTRIBUTE = FailedSteps.class.getName();

    /** By name, since Spring Security is optional. */
    private static final Set<String> DENIALS = Set.of(
            "org.springframework.security.access.AccessDeniedException",
            "org.springframework.security.core.AuthenticationException");

    private final Context c;
    private final HttpServletResponse response;
    private final List<Step> steps = new ArrayList<>(2);

    private record Step(Observation observation, Throwable failure) {

        boolean ranInside(Observation caller) {
            return Stream.<ObservationView>iterate(
                            observation,
                            Objects::nonNull,
                            each -> each.getContextView().getParentObservation())
                    .anyMatch(caller::equals);
        }
    }

    private FailedSteps(Context c) {
        this.c = c;
        this.response = c.res().servletResponse();
    }

    static void add(Context c, Observation observation, Throwable failure) {
        Step step = new Step(observation, failure);
        FailedSteps failed = of(c);
        try {
            FailedSteps waiting = failed != null ? failed : new FailedSteps(c);
            c.onExit(() -> waiting.stopEach(any -> true, waiting.response.getStatus()));
            c.req().servletRequest().setAttribute(ATTRIBUTE, waiting);
            waiting.steps.add(step);
        } catch (IllegalStateException noExit) {
            stop(step, HttpServletResponse.SC_INTERNAL_SERVER_ERROR); // It ran on a thread of the application's.
        }
    }

    /** Hears that a step has ended without a failure. So it has dealt with those inside it, and they need not wait. */
    static void stopCaught(Context c, Observation caller) {
        FailedSteps failed = of(c);
        if (failed != null && !c.hasErrors()) {
            failed.stopEach(step -> step.ranInside(caller), c.res().status());
        }
    }

    private static @Nullable FailedSteps of(Context c) {
        return c.req().servletRequest().getAttribute(ATTRIBUTE) instanceof FailedSteps failed && failed.c.equals(c)
                ? failed
                : null;
    }

    private void stopEach(Predicate<Step> settled, int status) {
        for (Iterator<Step> waiting = steps.iterator(); waiting.hasNext(); ) {
            Step step = waiting.next();
            if (settled.test(step)) {
                waiting.remove();
                stop(step, status);
            }
        }
    }

    private static void stop(Step step, int status) {
        // Spring Security's filter answers a denial only after the request has left the DispatcherServlet.
        boolean clients = status / 100 == 4 || (status / 100 != 5 && isDenial(step.failure()));
        if (!clients) {
            step.observation().error(step.failure());
        }
        step.observation()
                .lowCardinalityKeyValue("outcome", clients ? "CLIENT_ERROR" : Tracer.Outcome.ERROR.name())
                .stop();
    }

    private static boolean isDenial(Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Stream.iterate(failure, cause -> cause != null && seen.add(cause), Throwable::getCause)
                .flatMap(cause -> Stream.<Class<?>>iterate(cause.getClass(), Objects::nonNull, Class::getSuperclass))
                .anyMatch(type -> DENIALS.contains(type.getName()));
    }
}
