package io.catalyst.port.compare;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Content-Type, read leniently. Its name and those of its parameters are in lower case. */
record MediaType(String name, Map<String, String> parameters) {
    private static final Pattern PARAMETER = Pattern.compile(";\\s*([^;=\\s]+)\\s*=\\s*(?:\"([^\"]*)\"|([^;,\\s]*))");

    static MediaType parse(String header) {
        Map<String, String> parameters = new TreeMap<>();
        PARAMETER
                .matcher(header)
                .results()
                .forEach(found -> parameters.putIfAbsent(
                        found.group(1).toLowerCase(Locale.ROOT), found.group(found.group(2) != null ? 2 : 3)));
        return new MediaType(header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT), parameters);
    }

    /** Returns the charset, or null if there is none that Java knows. */
    @Nullable
    Charset charset() {
        try {
            return Charset.forName(parameters.getOrDefault("charset", ""));
        } catch (IllegalArgumentException ex) {
            return null;
        }
    }

    String withoutCharset() {
        StringBuilder text = new StringBuilder(name);
        parameters.forEach((key, value) -> text.append(key.equals("charset") ? "" : "; " + key + "=" + value));
        return text.toString();
    }

    boolean isJson() {
        return name.endsWith("/json") || name.endsWith("+json") || name.endsWith("/x-json");
    }

    boolean isHtml() {
        return name.equals("text/html") || name.equals("application/xhtml+xml");
    }

    boolean isText() {
        return name.startsWith("text/")
                || name.endsWith("xml")
                || name.endsWith("javascript")
                || name.endsWith("yaml")
                || isJson();
    }
}
