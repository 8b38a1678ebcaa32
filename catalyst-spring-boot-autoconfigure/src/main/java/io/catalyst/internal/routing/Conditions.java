package io.catalyst.internal.routing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PatternMatchUtils;

/**
 * The method, content type, scheme and query that an action asks for. An empty collection accepts everything.
 *
 * @param consumes media types in lower case, each with one wildcard at most
 */
record Conditions(
        Set<String> methods,
        List<String> consumes,
        @Nullable String scheme,
        List<String> query) {

    private static final Conditions NONE = new Conditions(Set.of(), List.of(), null, List.of());

    private static final Pattern METHOD = Pattern.compile("[\\w-]+");
    private static final Pattern MEDIA_TYPE = Pattern.compile("\\*|[\\w.+-]+/\\*?[\\w.+-]*");
    private static final Pattern CONCRETE_TYPE = Pattern.compile("[\\w.+-]+/[\\w.+-]+(; ?[\\w-]+=[\\w.+-]+)*");
    private static final Pattern SCHEME = Pattern.compile("(?i)https?");
    private static final Pattern QUERY = Pattern.compile("!?[^=!]+|[^=!]+!?=.*");

    private static final Map<String, String> SHORT_NAMES = Map.of(
            "JSON", "application/json",
            "JS", "application/javascript",
            "PERL", "application/perl",
            "HTML", "text/html",
            "XML", "text/xml",
            "Plain", "text/plain",
            "UrlEncoded", "application/x-www-form-urlencoded",
            "Multipart", "multipart/form-data",
            "HTMLForm", "application/x-www-form-urlencoded,multipart/form-data");

    static Conditions of(Declaration action) {
        for (String type : action.traits().produces()) {
            require(action, "Produces", type, CONCRETE_TYPE, "a media type without wildcards");
        }
        if (action.firstOf(Attributes.CONDITIONS) == null) {
            return NONE;
        }
        Set<String> methods = new LinkedHashSet<>();
        for (String method : action.values(Attributes.METHOD)) {
            require(action, "Methods", method, METHOD, "an HTTP method");
            methods.add(method.toUpperCase(Locale.ROOT));
        }
        List<String> consumes = !action.has(Attributes.CONSUMES)
                ? List.of()
                : action.values(Attributes.CONSUMES).stream()
                        .flatMap(Conditions::commaSeparated)
                        .flatMap(type -> commaSeparated(SHORT_NAMES.getOrDefault(type, type)))
                        .map(type -> type.equals("*/*") ? "*" : type.toLowerCase(Locale.ROOT))
                        .toList();
        for (String type : consumes) {
            require(action, "Consumes", type, MEDIA_TYPE, "a media type without parameters");
        }
        String scheme = action.single(Attributes.SCHEME);
        if (scheme != null) {
            require(action, "Scheme", scheme, SCHEME, "http or https");
            scheme = scheme.toLowerCase(Locale.ROOT);
        }
        for (String expression : action.values(Attributes.QUERY)) {
            require(action, "Query", expression, QUERY, "name, !name, name=value or name!=value");
        }
        return new Conditions(
                methods.size() == 1 ? Set.of(methods.iterator().next()) : methods,
                consumes,
                scheme,
                action.values(Attributes.QUERY));
    }

    private static Stream<String> commaSeparated(String text) {
        return Stream.of(text.split(",", -1)).map(String::strip);
    }

    private static void require(Declaration action, String annotation, String value, Pattern form, String wanted) {
        if (!form.matcher(value).matches()) {
            throw action.fail("has @" + annotation + "(\"" + value + "\")", "Give " + wanted + ".");
        }
    }

    boolean acceptsEverything() {
        return methods.isEmpty() && consumes.isEmpty() && scheme == null && query.isEmpty();
    }

    @Nullable
    Mismatch check(String method, boolean headAsGet, RequestFacts facts) {
        if (scheme != null && !scheme.equalsIgnoreCase(facts.scheme())) {
            return Mismatch.SCHEME;
        }
        for (int i = 0; i < query.size(); i++) {
            if (!holds(query.get(i), facts)) {
                return Mismatch.QUERY;
            }
        }
        if (!methods.isEmpty() && !methods.contains(method) && !(headAsGet && methods.contains("GET"))) {
            return Mismatch.METHOD;
        }
        return consumes.isEmpty() || takes(facts.mediaType()) ? null : Mismatch.CONTENT_TYPE;
    }

    private static boolean holds(String expression, RequestFacts facts) {
        int equals = expression.indexOf('=');
        if (equals < 0) {
            boolean negated = expression.startsWith("!");
            return facts.queryValues(expression.substring(negated ? 1 : 0)).isEmpty() == negated;
        }
        boolean negated = expression.charAt(equals - 1) == '!';
        List<String> values = facts.queryValues(expression.substring(0, negated ? equals - 1 : equals));
        return (!values.isEmpty() && values.get(0).equals(expression.substring(equals + 1))) != negated;
    }

    private boolean takes(@Nullable String mediaType) {
        if (mediaType == null) {
            return true;
        }
        for (String type : consumes) {
            if (PatternMatchUtils.simpleMatch(type, mediaType)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether every request that the other accepts is accepted here. */
    boolean covers(Conditions other) {
        return (methods.isEmpty() || (!other.methods.isEmpty() && methods.containsAll(other.methods)))
                && (consumes.isEmpty()
                        || (!other.consumes.isEmpty() && other.consumes.stream().allMatch(this::takes)))
                && (scheme == null || scheme.equals(other.scheme))
                && other.query.containsAll(query);
    }
}
