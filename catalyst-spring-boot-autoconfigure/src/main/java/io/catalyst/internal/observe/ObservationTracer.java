package io.catalyst.internal.observe;

import io.catalyst.Context;
import io.catalyst.internal.dispatch.Tracer;
import io.catalyst.internal.dispatch.Tracer.Outcome;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each action an observation, inside that of whatever ran it. */
public record ObservationTracer(ObservationRegistry registry) implements Tracer {

    private static final Map<Outcome, KeyValue> OUTCOMES = Stream.of(Outcome.values())
            .collect(Collectors.toUnmodifiableMap(
                    outcome -> outcome, outcome -> KeyValue.of("outcome", outcome.name())));

    @Override
    public Span start(Context c, String name, int depth) {
        // The tag is there from the start, since the meter of running actions is made then.
        Observation observation = Observation.createNotStarted("catalyst.action", registry)
                .contextualName(name)
                .lowCardinalityKeyValue("action", name)
                .lowCardinalityKeyValue("outcome", "UNKNOWN")
                .start();
        Observation.Scope scope = observation.openScope();
        return (outcome, failure) -> {
            scope.close();
            if (failure != null) {
                FailedSteps.add(c, observation, failure);
            } else {
                FailedSteps.stopCaught(c, observation);
                observation
                        .lowCardinalityKeyValue(Objects.requireNonNull(OUTCOMES.get(outcome)))
                        .stop();
            }
        };
    }
}
