package io.catalyst.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds route tables from lines in Catalyst's notation, such as {@code /books/show Chained(book) Args(0)}. */
final class Tables {

    private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)(?:\\((.*)\\))?");
    private static final Slot INT = new Slot(
            "n", "int", segment -> segment.matches("[0-9]+") ? segment : null, Slot.Spelling.ORDINARY, false, false);

    private Tables() {}

    /** {@code Takes(Int,Str)} stands for the positional parameters of the method. */
    static RouteTable of(String... lines) {
        return new RouteTable(
                Stream.of(lines).map(Tables::declare).toList(),
                (action, links) -> new Signature(
                        action.values("Takes").stream()
                                .flatMap(types -> Stream.of(types.split(",")))
                                .map(type -> type.equals("Int")
                                        ? INT
                                        : new Slot("s", "", segment -> segment, Slot.Spelling.ORDINARY, false, false))
                                .toList(),
                        null,
                        false));
    }

    private static Declaration declare(String line) {
        String[] words = line.split(" ");
        Map<String, List<String>> attributes = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i++) {
            Matcher matcher = ATTRIBUTE.matcher(words[i]);
            assertThat(matcher.matches()).isTrue();
            List<String> values = attributes.computeIfAbsent(matcher.group(1), key -> new ArrayList<>());
            Optional.ofNullable(matcher.group(2)).ifPresent(values::add);
        }
        int slash = words[0].lastIndexOf('/');
        String namespace = words[0].substring(Math.min(1, slash), slash);
        return new Declaration(words[0], namespace, namespace, words[0].substring(slash + 1), attributes);
    }

    /** Takes a request as {@code [METHOD ]path[?query][ content-type]}. */
    static Lookup lookup(String request) {
        String[] words = (request.startsWith("/") ? "GET " + request : request).split(" ");
        String[] target = words[1].split("\\?");
        return new Lookup(
                Segments.parse(target[0]),
                words[0],
                new RequestFacts() {
                    @Override
                    public String scheme() {
                        return "http";
                    }

                    @Override
                    public String mediaType() {
                        return words.length > 2 ? words[2] : null;
                    }

                    @Override
                    public List<String> queryValues(String name) {
                        return Stream.of(target.length > 1 ? target[1].split("&") : new String[0])
                                .filter(pair -> pair.startsWith(name + "="))
                                .map(pair -> pair.substring(name.length() + 1))
                                .toList();
                    }

                    @Override
                    public boolean admits(ActionSpec action, List<String> args, List<String> captures) {
                        return true;
                    }
                },
                false);
    }

    /** Returns the endpoint with its captures and args, or "none". */
    static String match(RouteTable table, String request) {
        Match match = lookup(request).in(table);
        return match == null ? "none" : match.route().endpoint() + " " + match.captures() + " " + match.args();
    }
}
