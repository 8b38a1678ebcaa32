package io.catalyst.internal.dispatch;

import io.catalyst.Action;
import io.catalyst.Context;
import io.catalyst.Plugin;
import io.catalyst.internal.routing.ReverseRouter;
import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.QueryBuilder;
import io.catalyst.internal.text.ValueText;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.Assert;

/** Builds absolute URIs for one request. */
record Links(Dispatcher dispatcher, Context c, Flow flow) {

    URI toPath(String path, List<?> args, Map<String, ?> query) {
        return finish(
                null, toPath(dispatcher, c.req().base(), c.namespace(), path, expand(args, List.of()), expand(query)));
    }

    static URI toPath(
            Dispatcher dispatcher, URI base, String namespace, String path, List<?> args, Map<String, ?> query) {
        String encoded = ReverseRouter.toPath(namespace, withoutFragment(path), segmentsOf(dispatcher, args));
        return URI.create(base + encoded + queryOf(dispatcher, null, query) + fragmentOf(path));
    }

    static String withoutFragment(String target) {
        int hash = target.indexOf('#');
        return hash < 0 ? target : target.substring(0, hash);
    }

    private static String fragmentOf(String target) {
        int hash = target.indexOf('#');
        return hash < 0 ? "" : "#" + Percent.RAW_QUERY.encode(target.substring(hash + 1));
    }

    URI toAction(String namespace, String target, List<?> captures, List<?> args, Map<String, ?> query) {
        BoundAction action = dispatcher.targets().forLink(namespace, target);
        return finish(
                action,
                of(
                        dispatcher,
                        c.req().base(),
                        action,
                        target,
                        expand(captures, action.boundLinks()),
                        expand(args, List.of()),
                        expand(query)));
    }

    /** Replaces each object that a link has returned by that link's captures. A number or a string is only itself. */
    private List<@Nullable Object> expand(Collection<?> values, List<BoundAction> chain) {
        List<@Nullable Object> expanded = new ArrayList<>(values.size());
        for (Object given : values) {
            Object value = ValueText.unwrap(given);
            List<String> captures = value == null || ValueText.isPlain(value) ? null : flow.capturesOf(value, chain);
            if (captures != null) {
                captures.forEach(capture -> expanded.add(new ValueText.Verbatim(capture)));
            } else {
                expanded.add(value instanceof String text && isRequested(text) ? new ValueText.Verbatim(text) : given);
            }
        }
        return expanded;
    }

    /** Returns whether this is one of {@code req.captures()}, which a converter has yet to read. */
    @SuppressWarnings("ReferenceEquality") // An equal string may be a value that a converter has made.
    private boolean isRequested(String text) {
        for (String capture : flow.frame().captures()) {
            if (capture == text) {
                return true;
            }
        }
        return false;
    }

    private Map<String, ?> expand(Map<String, ?> query) {
        Map<String, Object> expanded = new LinkedHashMap<>();
        query.forEach((name, value) -> expanded.put(
                name, expand(value instanceof Collection<?> many ? many : Collections.singleton(value), List.of())));
        return expanded;
    }

    private static List<String> segmentsOf(Dispatcher dispatcher, List<?> values) {
        return Arguments.present(values).stream()
                .map(value -> textOf(dispatcher, value))
                .toList();
    }

    private static String textOf(Dispatcher dispatcher, Object value) {
        String text = dispatcher.texts().inUrl(value);
        Assert.isTrue(text != null, "Args and captures cannot be null, but a converter has made one so");
        return text;
    }

    static URI of(
            Dispatcher dispatcher,
            URI base,
            BoundAction action,
            String written,
            List<?> captures,
            List<?> args,
            Map<String, ?> query) {
        ReverseRouter.Target target = ReverseRouter.toAction(
                dispatcher.actions().table(),
                action.spec(),
                Arguments.present(captures),
                Arguments.present(args),
                value -> textOf(dispatcher, value));
        String root = target.scheme() == null || base.getRawAuthority() == null
                ? base.toString()
                : target.scheme() + "://" + base.getRawAuthority() + base.getRawPath();
        return URI.create(root + target.path() + queryOf(dispatcher, action, query) + fragmentOf(written));
    }

    private static String queryOf(Dispatcher dispatcher, @Nullable BoundAction action, Map<String, ?> query) {
        QueryBuilder builder = new QueryBuilder(dispatcher.uriCharset(), dispatcher.texts());
        query.forEach((name, given) -> {
            TypeDescriptor type = action == null ? null : action.queryType(name);
            builder.add(
                    name,
                    given,
                    value -> type == null ? null : dispatcher.parameters().write(value, type));
        });
        return builder.suffix();
    }

    private URI finish(@Nullable Action action, URI built) {
        URI uri = built;
        for (Plugin plugin : dispatcher.plugins()) {
            uri = plugin.uriFor(c, action, uri);
        }
        return uri;
    }
}
