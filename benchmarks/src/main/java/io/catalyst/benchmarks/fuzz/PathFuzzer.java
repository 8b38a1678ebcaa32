package io.catalyst.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.benchmarks.Tables;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.ReverseRouter;
import io.catalyst.internal.routing.RouteTable;
import io.catalyst.internal.routing.Segments;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.springframework.util.Assert;

/** Any path matches or does not, and a link to what matched leads to the same action with the same values. */
public final class PathFuzzer {

    private static final RouteTable TABLE = Tables.of(List.of(
            Tables.action("book", "Chained=/", "PathPart=books", "CaptureArgs=1"),
            Tables.action("show", "Chained=book", "PathPart="),
            Tables.action("edit", "Chained=book", "Args=0"),
            Tables.action("regex", "Regex=^r/([^/]+)$"),
            Tables.action("all", "Path=/")));

    private PathFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Segments path = Segments.parse("/" + new String(input, UTF_8));
        if (path == null) {
            return;
        }
        Match match = Objects.requireNonNull(Tables.get(TABLE, path));
        String link = ReverseRouter.toAction(
                        TABLE, match.route().endpoint(), match.captures(), match.args(), String::valueOf)
                .path();
        Match again = Objects.requireNonNull(Tables.get(
                TABLE,
                Objects.requireNonNull(Segments.parse(URI.create("/" + link).getRawPath()))));
        Assert.state(again.route().equals(match.route()) && again.values().equals(match.values()), link);
    }
}
