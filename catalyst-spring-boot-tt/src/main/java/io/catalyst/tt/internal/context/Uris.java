package io.catalyst.tt.internal.context;

import io.catalyst.Context;
import io.catalyst.internal.dispatch.ApplicationRoutes;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Catalyst's loose args for a link: the target, perhaps a list of captures, the args, and a query. */
record Uris(Exchange exchange) {
    /** Stands for an undefined or empty arg. Catalyst writes an empty segment for one, which Java's links refuse. */
    private static final String GAP = "_undefined_";

    URI uriFor(Args args) {
        Args given = args.positional();
        if (given.get(0) instanceof ActionObject) {
            return uriForAction(args);
        }

        List<@Nullable Object> segments = new ArrayList<>();
        for (Object value : rest(given, 1)) {
            // After a path, Catalyst lets an arg be several segments.
            if (value instanceof String text && text.contains("/")) {
                Collections.addAll(segments, text.split("/", -1));
            } else {
                segments.add(value);
            }
        }
        Context c = exchange.context();
        String path = given.text(0, "");
        boolean gaps = markGaps(segments);
        URI uri = c != null
                ? c.uriFor(path, segments, query(args))
                : routes().uriFor(exchange.base(), path, segments, query(args));
        return gaps ? withGaps(uri) : uri;
    }

    URI uriForAction(Args args) {
        Args given = args.positional();
        if (given.get(0) == null) {
            throw Failure.of("uri_for_action was given no action");
        }
        String target =
                given.get(0) instanceof ActionObject known ? known.action().privatePath() : given.text(0, "");
        List<@Nullable Object> captures = plain(given.get(1) instanceof List<?> list ? list : List.of(), args.page());
        List<@Nullable Object> rest = rest(given, given.get(1) instanceof List ? 2 : 1);
        boolean inCaptures = markGaps(captures);
        boolean inArgs = markGaps(rest);
        Context c = exchange.context();
        URI uri = c != null
                ? c.uriForAction(target, captures, rest, query(args))
                : routes().uriForAction(exchange.base(), target, captures, rest, query(args));
        return inCaptures || inArgs ? withGaps(uri) : uri;
    }

    private static boolean markGaps(List<@Nullable Object> values) {
        values.replaceAll(value -> value == null ? "" : value);
        return Collections.replaceAll(values, "", GAP);
    }

    /** A path never starts with two slashes, since on its own it would name another host. */
    private static URI withGaps(URI uri) {
        String whole = uri.toString();
        String path = uri.getRawPath();
        int start = whole.indexOf(path, uri.getRawAuthority() == null ? 0 : whole.indexOf("//") + 2);
        return URI.create(whole.substring(0, start)
                + path.replaceAll("(?<=/)" + GAP + "(?=/|$)", "").replaceFirst("^/+", "/")
                + whole.substring(start + path.length()));
    }

    private ApplicationRoutes routes() {
        return new ApplicationRoutes(exchange.application()::dispatcher);
    }

    static Map<String, @Nullable Object> query(Args args) {
        return query(args.named(), args.page());
    }

    static Map<String, @Nullable Object> query(Map<String, @Nullable Object> hash, Page page) {
        Map<String, @Nullable Object> query = new LinkedHashMap<>();
        hash.forEach((name, value) ->
                query.put(name, value instanceof List<?> list ? plain(list, page) : plain(value, page)));
        return query;
    }

    private static List<@Nullable Object> rest(Args given, int from) {
        return plain(given.values().subList(Math.min(from, given.size()), given.size()), given.page());
    }

    private static List<@Nullable Object> plain(List<?> values, Page page) {
        List<@Nullable Object> plain = new ArrayList<>(values.size());
        for (Object value : values) {
            if (value instanceof List<?> inner) {
                inner.forEach(each -> plain.add(plain(each, page)));
            } else {
                plain.add(plain(value, page));
            }
        }
        return plain;
    }

    /** An object of the application stays itself, for its converter or the link that returned it. */
    private static @Nullable Object plain(@Nullable Object value, Page page) {
        return value instanceof TemplateObject || value instanceof Double ? Values.text(value) : page.toJava(value);
    }
}
