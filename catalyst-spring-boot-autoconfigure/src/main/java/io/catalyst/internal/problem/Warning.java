package io.catalyst.internal.problem;

import java.util.Locale;

/** The kinds of doubtful declaration. Applications name them in their configuration, so an id never changes. */
public enum Warning {
    HIDDEN_ROUTE(true),
    MAPPING_CLASH(true),
    PARENT_NOT_LINK(true),
    LINK_WITHOUT_ENDPOINT(true),
    NOT_CHAINED(true),
    SKIPPED_AUTO(true),
    NO_ATTRIBUTE(true),
    NO_ROUTE(true),
    PATTERN_IN_ROUTE(true),
    CLASS_MAPPING(true),
    NOT_CONTROLLER(true),
    UNUSED_PROPERTY(true),
    ANY_ARGS(false),
    SEGMENT_NAMED_AS_LINK(false),
    LINK_AND_RESOLVER(false),
    CUSTOM_MVC(false),
    LINK_OUTSIDE_PATH(false),
    DROPPED_PARENT(false),
    AMBIGUOUS_VARIABLE(false),
    OPTIONAL_SEGMENT(false),
    BLANK_FORM(false),
    DETACHED_ENTITY(false),
    UNUSED_RESULT(false),
    PATH_PREFIX(false),
    MATRIX_VARIABLE(false),
    TYPED_QUERY(false),
    MAPPED_ACTION(false),
    MODEL_ACTION(false),
    MUTED_GUARD(false),
    LINK_IN_SESSION(false),
    MISSES_PARENT(false),
    UNCHAINED_MAPPING(false),
    UNKNOWN_TARGET(false),
    UNPORTED_TARGET(false),
    LONE_BINDING_RESULT(false),
    TEMPLATE_SYNTAX(false),
    UNKNOWN_TEMPLATE(false);

    private final boolean strict;

    Warning(boolean strict) {
        this.strict = strict;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a finding on which {@code catalyst.strict} stops if it does on this kind. */
    public Problem of(String origin, String fault, String remedy) {
        return problem(strict, origin, fault, remedy);
    }

    /**
     * Returns a finding on which {@code catalyst.strict} never stops. Its list is closed, or an upgrade would stop
     * applications.
     */
    public Problem lenient(String origin, String fault, String remedy) {
        return problem(false, origin, fault, remedy);
    }

    private Problem problem(boolean stopsStrict, String origin, String fault, String remedy) {
        String entry = id() + ":" + Problem.placeOf(origin);
        return new Problem(
                this,
                stopsStrict,
                origin,
                fault,
                remedy + " If it is meant, add " + entry + " to catalyst.warnings.ignore.");
    }
}
