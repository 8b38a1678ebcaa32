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
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Reads Catalyst's loose args for a link: the target, perhaps a list of captures, the args, and a query. */
record Uris(Exchange exchange) {
    URI uriFor(Args args) {
        Args given = args.positional();
        if (given.get(0) instanceof ActionObject) {
            return uriForAction(args);
        }

        List<@Nullable Object> segments = new ArrayList<>();
        for (Object value : rest(given, 1)) {
            // After a path, Catalyst lets an arg be several segments.
            if (value instanceof String text && text.contains("/")) {
                Collections.addAll(segments, StringUtils.tokenizeToStringArray(text, "/", false, true));
            } else {
                segments.add(value);
            }
        }
        Context c = exchange.context();
        String path = given.text(0, "");
        // Catalyst writes nothing for an undefined arg at the end, but keeps the slash before it.
        boolean open = false;
        while (!segments.isEmpty()
                && Objects.toString(segments.get(segments.size() - 1), "").isEmpty()) {
            segments.remove(segments.size() - 1);
            open = true;
        }
        path += open && segments.isEmpty() && !path.isEmpty() && !path.endsWith("/") ? "/" : "";
        return c != null
                ? c.uriFor(path, segments, query(args))
                : routes().uriFor(exchange.base(), path, segments, query(args));
    }

    URI uriForAction(Args args) {
        Args given = args.positional();
        if (given.get(0) == null) {
            throw Failure.of("uri_for_action was given no action");
        }
        String target =
                given.get(0) instanceof ActionObject known ? known.action().privatePath() : given.text(0, "");
        List<?> captures = given.get(1) instanceof List<?> list ? plain(list, args.page()) : List.of();
        List<?> rest = rest(given, given.get(1) instanceof List ? 2 : 1);
        Context c = exchange.context();
        return c != null
                ? c.uriForAction(target, captures, rest, query(args))
                : routes().uriForAction(exchange.base(), target, captures, rest, query(args));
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
