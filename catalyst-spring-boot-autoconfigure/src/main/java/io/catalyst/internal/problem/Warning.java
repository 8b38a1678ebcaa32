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
    UNUSED_RESULT(false),
    PATH_PREFIX(false),
    MATRIX_VARIABLE(false),
    TYPED_QUERY(false),
    MAPPED_ACTION(false),
    MODEL_ACTION(false),
    MUTED_GUARD(false),
    MISSES_PARENT(false),
    UNKNOWN_TARGET(false),
    UNPORTED_TARGET(false),
    LONE_BINDING_RESULT(false);

    private final boolean strict;

    Warning(boolean strict) {
        this.strict = strict;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Returns whether {@code catalyst.strict} fails on it. That list is closed, or an upgrade would stop applications.
     */
    public boolean isStrict() {
        return strict;
    }

    public Problem of(String origin, String fault, String remedy) {
        return new Problem(this, origin, fault, remedy);
    }
}
