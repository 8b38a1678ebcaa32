package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Values;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of Perl's URI. Its parts stay percent-encoded. */
final class UriMembers {
    private static final Map<String, Long> PORTS =
            Map.of("http", 80L, "https", 443L, "ws", 80L, "wss", 443L, "ftp", 21L);

    private UriMembers() {}

    static @Nullable Object get(URI uri, String name) {
        String path = uri.isOpaque() ? uri.getRawSchemeSpecificPart() : uri.getRawPath();
        String scheme = uri.getScheme() == null ? null : Texts.lower(uri.getScheme());
        Long port = uri.getPort() >= 0 ? Long.valueOf(uri.getPort()) : PORTS.get(Values.text(scheme));
        return switch (name) {
            case "as_string" -> uri.toString();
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
