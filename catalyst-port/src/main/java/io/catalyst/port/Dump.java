package io.catalyst.port;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * What {@code dump.pl} prints.
 *
 * @param modifiers the Moose modifiers that the application class puts on its own methods
 * @param multivalue whether {@code use_hash_multivalue_in_request} is on
 * @param defaultView empty if none is set
 * @param actions in the order that Catalyst registered them
 */
record Dump(
        String format,
        String application,
        List<String> plugins,
        List<String> modifiers,
        boolean multivalue,
        String defaultView,
        List<PerlView> views,
        List<PerlAction> actions) {
    private static final String FORMAT = "catalyst-routes 2";
    private static final String FIRST_FORMAT = "catalyst-routes 1";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .changeDefaultNullHandling(unused -> JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    static Dump read(Path file) {
        return parse(file, bytesOf(file));
    }

    static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException ex) {
            throw new PortException(file + " cannot be read: " + ex, ex);
        }
    }

    static Dump parse(Path file, byte[] bytes) {
        try {
            JsonNode tree = MAPPER.readTree(bytes);
            if (tree.isMissingNode()) {
                throw new PortException(file + " is empty. Run dump.pl again, and see what it says.");
            }
            String format = tree.path("format").stringValue("");
            if (format.equals(FIRST_FORMAT)) {
                addLaterFields(tree.asObject());
            } else if (!format.equals(FORMAT)) {
                throw new PortException(file + " was not written by this version of dump.pl.");
            }
            return MAPPER.treeToValue(tree, Dump.class);
        } catch (UnexpectedEndOfInputException ex) {
            throw new PortException(file + " is cut short. Run dump.pl again.", ex);
        } catch (JacksonException ex) {
            throw new PortException(
                    file + " is cut short, or is not a dump of dump.pl: " + ex.getOriginalMessage(), ex);
        }
    }

    private static void addLaterFields(ObjectNode dump) {
        dump.put("multivalue", false).put("defaultView", "").putArray("modifiers");
        dump.putArray("views");
        for (JsonNode action : dump.path("actions")) {
            if (action instanceof ObjectNode fields) {
                fields.putArray("modifiers");
            }
        }
    }

    /** Whether it is of the first format, which records no modifiers, settings or plugins that are roles. */
    boolean isOld() {
        return format.equals(FIRST_FORMAT);
    }
}
