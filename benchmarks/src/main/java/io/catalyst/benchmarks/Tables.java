package io.catalyst.benchmarks;

import io.catalyst.internal.routing.ActionSpec;
import io.catalyst.internal.routing.Declaration;
import io.catalyst.internal.routing.Lookup;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.RequestFacts;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.routing.Segments;
import io.catalyst.internal.routing.Signature;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Route tables without an application around them. */
public final class Tables {

    private static final RequestFacts PLAIN = new RequestFacts() {
        @Override
        public String scheme() {
            return "http";
        }

        @Override
        public @Nullable String mediaType() {
            return null;
        }

        @Override
        public List<String> queryValues(String name) {
            return List.of();
        }

        @Override
        public boolean admits(ActionSpec action, List<String> args, List<String> captures) {
            return true;
        }
    };

    private Tables() {}

    /** Takes each attribute as {@code Name=value}. */
    public static Declaration action(String name, String... attributes) {
        return new Declaration(
                name,
                "",
                "",
                name,
                Stream.of(attributes)
                        .map(attribute -> attribute.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> List.of(pair[1]))));
    }

    public static RouteTable of(List<Declaration> actions) {
        return new RouteTable(actions, (action, links) -> new Signature(List.of(), null, false));
    }

    public static @Nullable Match get(RouteTable table, Segments path) {
        return new Lookup(path, "GET", PLAIN, false).in(table);
    }
}
