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

/** What {@code dump.pl} prints. The actions are in the order that Catalyst registered them. */
record Dump(String format, String application, List<String> plugins, List<PerlAction> actions) {
    private static final String FORMAT = "catalyst-routes 1";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .changeDefaultNullHandling(unused -> JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .build();

    static Dump read(Path file) {
        try {
            JsonNode tree = MAPPER.readTree(Files.readAllBytes(file));
            if (tree.isMissingNode()) {
                throw new PortException(file + " is empty. Run dump.pl again, and see what it says.");
            }
            if (!FORMAT.equals(tree.path("format").stringValue(""))) {
                throw new PortException(file + " was not written by this version of dump.pl.");
            }
            return MAPPER.treeToValue(tree, Dump.class);
        } catch (UnexpectedEndOfInputException ex) {
            throw new PortException(file + " is cut short. Run dump.pl again.", ex);
        } catch (JacksonException ex) {
            throw new PortException(
                    file + " is cut short, or is not a dump of dump.pl: " + ex.getOriginalMessage(), ex);
        } catch (IOException ex) {
            throw new PortException(file + " cannot be read: " + ex, ex);
        }
    }
}
