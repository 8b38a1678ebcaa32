package io.catalyst.port.compare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headers that count, each in one spelling. */
final class HeaderOutline {
    /** Sets of directives or names, in which neither order nor letter case counts. */
    private static final List<String> SETS = List.of(
            "Cache-Control",
            "CDN-Cache-Control",
            "Surrogate-Control",
            "Pragma",
            "Vary",
            "Strict-Transport-Security",
            "X-Frame-Options",
            "X-Content-Type-Options",
            "X-XSS-Protection",
            "X-Permitted-Cross-Domain-Policies",
            "Permissions-Policy",
            "Clear-Site-Data",
            "Cross-Origin-Opener-Policy",
            "Cross-Origin-Embedder-Policy",
            "Cross-Origin-Resource-Policy",
            "Access-Control-Allow-Methods",
            "Access-Control-Allow-Headers",
            "Access-Control-Expose-Headers");

    private static final List<String> POLICIES =
            List.of("Content-Security-Policy", "Content-Security-Policy-Report-Only");

    private static final List<String> EXACT = List.of(
            "Expires",
            "ETag",
            "Last-Modified",
            "WWW-Authenticate",
            "Access-Control-Allow-Origin",
            "Access-Control-Allow-Credentials",
            "Access-Control-Max-Age");

    private HeaderOutline() {}

    static Part of(Answer answer, BaseUrl base) {
        Map<String, UnaryOperator<String>> spellings = new LinkedHashMap<>();
        spellings.put("Location", base::resolve);
        // The charset shows in how the body reads.
        spellings.put("Content-Type", value -> MediaType.parse(value).withoutCharset());
        SETS.forEach(name -> spellings.put(name, HeaderOutline::set));
        POLICIES.forEach(name -> spellings.put(name, HeaderOutline::policies));
        spellings.put("Referrer-Policy", value -> value.toLowerCase(Locale.ROOT).replace(" ", ""));
        EXACT.forEach(name -> spellings.put(name, UnaryOperator.identity()));

        Map<String, Part> fields = new LinkedHashMap<>();
        spellings.forEach((name, spelling) -> {
            String value = answer.headers().get(name.toLowerCase(Locale.ROOT));
            if (value != null) {
                fields.put(name, Part.leaf(spelling.apply(value)));
            }
        });
        return new Part("", "headers", fields, List.of());
    }

    private static String set(String value) {
        Stream<String> members = Stream.of(value.toLowerCase(Locale.ROOT).split("[,;]", -1));
        return sorted(members.map(member -> member.strip().replaceFirst("=\"([0-9]+)\"$", "=$1")), ", ");
    }

    private static String policies(String value) {
        return sorted(Stream.of(value.split(",", -1)).map(HeaderOutline::policy), ", ");
    }

    private static String policy(String policy) {
        Map<String, String> directives = new HashMap<>();
        for (String directive : policy.split(";", -1)) {
            List<String> words = List.of(directive.strip().split("\\s+", -1));
            // Letter case counts in nonces, hashes and paths, but not in keywords.
            Stream<String> sources = words.stream()
                    .skip(1)
                    .map(word -> word.matches("(?i)'(?!nonce-|sha[0-9]).*'") ? word.toLowerCase(Locale.ROOT) : word);
            // A browser obeys the first directive of a name.
            directives.putIfAbsent(words.get(0).toLowerCase(Locale.ROOT), sorted(sources, " "));
        }
        return sorted(
                directives.entrySet().stream().map(each -> (each.getKey() + " " + each.getValue()).strip()), "; ");
    }

    private static String sorted(Stream<String> members, String separator) {
        return members.filter(member -> !member.isEmpty()).distinct().sorted().collect(Collectors.joining(separator));
    }
}
