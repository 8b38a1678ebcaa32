package io.catalyst.port.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the requests of a browser's HTTP archive, one at a time. The recorded answers are passed over. */
final class HarFile {
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private HarFile() {}

    static void read(Reader in, Requests requests) throws IOException {
        try (JsonParser parser = JSON.createParser(in)) {
            parser.nextToken();
            if (!seek(parser, "log")
                    || !parser.isExpectedStartObjectToken()
                    || !seek(parser, "entries")
                    || !parser.isExpectedStartArrayToken()) {
                throw new IOException("it starts as JSON, but has no log.entries as a HAR file does.");
            }
            for (long number = 1; parser.nextToken() != JsonToken.END_ARRAY; number++) {
                take("entry " + number, nextRequest(parser), requests);
            }
            while (!parser.streamReadContext().inRoot()) {
                parser.nextToken();
            }
            if (parser.nextToken() != null) {
                throw new IOException("more follows the end of the archive.");
            }
        }
    }

    /** Moves to the value of a key of the current object, or else to the object's end. */
    private static boolean seek(JsonParser parser, String key) {
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            if (name.equals(key)) {
                return true;
            }
            parser.skipChildren();
        }
        return false;
    }

    private static JsonNode nextRequest(JsonParser parser) {
        JsonNode request = JSON.missingNode();
        if (parser.isExpectedStartObjectToken()) {
            while (seek(parser, "request")) {
                request = JSON.readTree(parser);
            }
        } else {
            parser.skipChildren();
        }
        return request;
    }

    private static void take(String place, JsonNode recorded, Requests requests) {
        String method = text(recorded, "method").toUpperCase(Locale.ROOT);
        String url = text(recorded, "url");
        Request request;
        try {
            request = Request.of(method, Request.asBrowsersSend(Text.toOctets(url)), content(recorded));
        } catch (IllegalArgumentException ex) {
            requests.unreadable(place, method + " " + url + " (" + CompareException.reason(ex) + ")");
            return;
        }
        if (request != null) {
            requests.take(place, request);
        } else {
            requests.unreadable(place, url.isEmpty() ? "no URL" : method + " " + url);
        }
    }

    private static Request.@Nullable Content content(JsonNode request) {
        JsonNode data = request.path("postData");
        String type = text(data, "mimeType");
        for (JsonNode header : request.path("headers")) {
            // Some browsers leave a form's boundary out of mimeType.
            if (text(header, "name").equalsIgnoreCase("Content-Type")) {
                type = text(header, "value");
            }
        }
        if (!GivenHeaders.isValue(type)) {
            throw new IllegalArgumentException("its type has a control character");
        }
        byte[] body = body(data, MediaType.parse(type));
        if (body.length == 0
                && (request.path("bodySize").asLong(0) > 0
                        || !data.path("params").isEmpty())) {
            throw new IllegalArgumentException("its body was not recorded");
        }
        return data.isObject() ? new Request.Content(Text.toOctets(type), new String(body, ISO_8859_1)) : null;
    }

    private static byte[] body(JsonNode data, MediaType type) {
        String text = text(data, "text");
        Charset charset = Objects.requireNonNullElse(type.charset(), UTF_8);
        if (text(data, "encoding").equalsIgnoreCase("base64")) {
            return Base64.getDecoder().decode(text.replaceAll("\\s", ""));
        }
        if (text.isEmpty() && type.name().equals("application/x-www-form-urlencoded")) {
            StringJoiner form = new StringJoiner("&");
            for (JsonNode field : data.path("params")) {
                form.add(URLEncoder.encode(text(field, "name"), charset) + "="
                        + URLEncoder.encode(text(field, "value"), charset));
            }
            text = form.toString();
        }
        if (!charset.canEncode() || !charset.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException("its body cannot be written in " + charset);
        }
        return text.getBytes(charset);
    }

    private static String text(JsonNode object, String key) {
        JsonNode value = object.path(key);
        return value.isValueNode() && !value.isNull() ? value.asString("") : "";
    }
}
