package io.catalyst.port.compare;

import java.util.List;
import java.util.Map;

/**
 * A piece of an answer, in the one form in which headers, JSON, HTML and text are compared.
 *
 * @param name what kind of item it is in its list, such as a tag; empty in JSON
 * @param value all that counts of it apart from its fields and items, as the report shows it
 * @param fields what it holds by name, in an order that does not count
 * @param items what it holds in order
 */
record Part(String name, String value, Map<String, Part> fields, List<Part> items) {
    static Part leaf(String value) {
        return leaf("", value);
    }

    static Part leaf(String name, String value) {
        return new Part(name, value, Map.of(), List.of());
    }

    static String quote(String text) {
        return '"' + text + '"';
    }

    /** Returns the value, and enough of what it holds to recognise it. */
    String summary() {
        return items.isEmpty() ? value : value + " " + items.get(0).summary();
    }
}
