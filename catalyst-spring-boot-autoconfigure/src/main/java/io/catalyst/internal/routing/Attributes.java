package io.catalyst.internal.routing;

import java.util.List;
import java.util.stream.Stream;

/** The names of the built-in attributes, in Catalyst's spelling. */
public final class Attributes {

    public static final String PATH = "Path";
    static final String LOCAL = "Local";
    static final String GLOBAL = "Global";
    public static final String PRIVATE = "Private";
    public static final String CHAINED = "Chained";
    public static final String CHAINED_PARENT = "ChainedParent";
    public static final String PATH_PART = "PathPart";
    public static final String PATH_PREFIX = "PathPrefix";
    public static final String CAPTURE_ARGS = "CaptureArgs";
    public static final String ARGS = "Args";
    public static final String METHOD = "Method";
    static final String CONSUMES = "Consumes";
    static final String SCHEME = "Scheme";
    public static final String QUERY = "Query";
    static final String REGEX = "Regex";
    static final String LOCAL_REGEX = "LocalRegex";
    public static final String ACTION_CLASS = "ActionClass";

    /** Those that give an action a route of its own. */
    public static final List<String> ROUTES = List.of(PATH, LOCAL, GLOBAL, CHAINED, CHAINED_PARENT, REGEX, LOCAL_REGEX);

    /** Those that narrow the requests which a route takes. */
    static final List<String> CONDITIONS = List.of(METHOD, CONSUMES, SCHEME, QUERY);

    /** Those that mean something only in a chain. */
    static final List<String> CHAIN_ONLY = List.of(CAPTURE_ARGS, PATH_PART, PATH_PREFIX);

    /** Those that have one value at most. */
    public static final List<String> SINGLE = List.of(CHAINED, PATH_PART, CAPTURE_ARGS, ARGS, SCHEME);

    /** Those that have no value. */
    public static final List<String> FLAGS = List.of(LOCAL, GLOBAL, PRIVATE, CHAINED_PARENT, PATH_PREFIX);

    public static final List<String> ALL = Stream.of(
                    ROUTES, CONDITIONS, CHAIN_ONLY, List.of(PRIVATE, ARGS, ACTION_CLASS))
            .flatMap(List::stream)
            .toList();

    private Attributes() {}
}
