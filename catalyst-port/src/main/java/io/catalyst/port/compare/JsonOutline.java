package io.catalyst.port.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** JSON as values: neither the order of keys nor the spelling of a string or number counts. */
final class JsonOutline {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonOutline() {}

    /** Returns null if the text is not JSON, or repeats a key, which clients read in different ways. */
    static @Nullable Part of(String text) {
        try {
            JsonNode root = JSON.readTree(text);
            return root.isMissingNode() ? null : of(root);
        } catch (JacksonException | NumberFormatException | ArithmeticException ex) {
            return null;
        }
    }

    private static Part of(JsonNode node) {
        if (node.isObject()) {
            Map<String, Part> fields = new LinkedHashMap<>();
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                fields.put(field.getKey(), of(field.getValue()));
            }
            return new Part("", "an object", fields, List.of());
        }
        if (node.isArray()) {
            List<Part> items = new ArrayList<>();
            for (JsonNode item : node) {
                items.add(of(item));
            }
            return new Part("", "a list", Map.of(), items);
        }
        if (node.isNumber()) {
            BigDecimal number = node.decimalValue().stripTrailingZeros();
            return Part.leaf(Math.abs((long) number.scale()) < 30 ? number.toPlainString() : number.toString());
        }
        return Part.leaf(node.isString() ? Part.quote(node.stringValue()) : node.toString());
    }
}
