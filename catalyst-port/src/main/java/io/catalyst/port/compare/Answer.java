package io.catalyst.port.compare;

import java.util.Map;

/** What a side sent. The names of headers are in lower case, and the values of a repeated one are joined. */
record Answer(int status, Map<String, String> headers, Body body) {
    MediaType type() {
        return MediaType.parse(headers.getOrDefault("content-type", ""));
    }
}
