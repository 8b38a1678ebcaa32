package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Values;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of Perl's URI. Its parts stay percent-encoded, but not its segments and parameters. */
final class UriMembers {
    private static final Map<String, Long> PORTS =
            Map.of("http", 80L, "https", 443L, "ws", 80L, "wss", 443L, "ftp", 21L);

    private UriMembers() {}

    static @Nullable Object get(URI uri, String name, Args args) {
        Object value = name.equals("query_param") ? parameter(uri, args.text(0, "")) : part(uri, name);
        if (args.size() > (name.equals("query_param") ? 1 : 0) && !JavaMembers.ABSENT.equals(value)) {
            throw Failure.of("a template cannot change the " + name + " of a URI; use c.uri_for or c.req.uri_with");
        }
        return value;
    }

    /** One value is text, and several are a list. */
    private static @Nullable Object parameter(URI uri, String name) {
        List<@Nullable Object> form = form(uri);
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < form.size(); i += 2) {
            if (name.equals(form.get(i))) {
                values.add(form.get(i + 1));
            }
        }
        return values.isEmpty() ? null : values.size() == 1 ? values.get(0) : values;
    }

    /** Returns each name of the query, and after it its value. */
    private static List<@Nullable Object> form(URI uri) {
        List<@Nullable Object> form = new ArrayList<>();
        for (String pair : Values.text(uri.getRawQuery()).split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] sides = pair.split("=", 2);
                form.add(URLDecoder.decode(sides[0], StandardCharsets.UTF_8));
                form.add(sides.length < 2 ? "" : URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
            }
        }
        return form;
    }

    private static @Nullable Object part(URI uri, String name) {
        String path = uri.isOpaque() ? uri.getRawSchemeSpecificPart() : uri.getRawPath();
        String scheme = uri.getScheme() == null ? null : Texts.lower(uri.getScheme());
        Long port = uri.getPort() >= 0 ? Long.valueOf(uri.getPort()) : PORTS.get(Values.text(scheme));
        return switch (name) {
            case "as_string" -> uri.toString();
            case "clone" -> uri;
            case "query_form" -> form(uri);
            case "path_segments" ->
                Values.listOf(Stream.of(Values.text(path).split("/", -1))
                        .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), StandardCharsets.UTF_8))
                        .toArray());
            case "scheme" -> scheme;
            case "authority" -> uri.getRawAuthority();
            case "port" -> port;
            case "host_port" -> uri.getHost() == null ? null : uri.getHost() + ":" + Values.text(port);
            case "path" -> path;
            case "query" -> uri.getRawQuery();
            case "path_query" -> uri.getRawQuery() == null ? path : path + "?" + uri.getRawQuery();
            case "fragment" -> uri.getRawFragment();
            default -> JavaMembers.ABSENT;
        };
    }
}
