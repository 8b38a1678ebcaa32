package io.catalyst.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.text.Quoted;
import io.catalyst.internal.text.StrictText;
import java.util.HexFormat;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/** Finds half a character in JSON. It would pass every parser, and then fail or become "?" wherever it is written. */
final class JsonSurrogates {

    private static final int ESCAPE_LENGTH = 6;

    private JsonSurrogates() {}

    /** Returns the text, with U+FFFD for each lone surrogate if lenient. */
    static String check(String json, String place, InputSettings settings) {
        StringBuilder mended = null;
        int at = json.indexOf('\\');
        while (at >= 0) {
            char unit = unitAt(json, at);
            boolean pair = Character.isSurrogatePair(unit, unitAt(json, at + ESCAPE_LENGTH));
            if (Character.isSurrogate(unit) && !pair) {
                if (!settings.lenient()) {
                    throw ClientError.badRequest(
                            StringUtils.capitalize(place) + " has half a character, the lone surrogate "
                                    + json.substring(at, at + ESCAPE_LENGTH) + ", " + locate(json, at));
                }
                mended = mended != null ? mended : new StringBuilder(json);
                mended.replace(at + 2, at + ESCAPE_LENGTH, "FFFD");
            }
            at = json.indexOf('\\', at + (pair ? 2 * ESCAPE_LENGTH : 2));
        }
        return mended == null ? json : mended.toString();
    }

    private static char unitAt(String json, int at) {
        if (at + ESCAPE_LENGTH > json.length() || json.charAt(at) != '\\' || json.charAt(at + 1) != 'u') {
            return 0;
        }
        for (int i = at + 2; i < at + ESCAPE_LENGTH; i++) {
            if (!HexFormat.isHexDigit(json.charAt(i))) {
                return 0;
            }
        }
        return (char) HexFormat.fromHexDigits(json, at + 2, at + ESCAPE_LENGTH);
    }

    private static String locate(String json, int at) {
        String position = "at line " + json.substring(0, at + 1).lines().count() + ", column "
                + (at - json.lastIndexOf('\n', at));
        try (JsonParser parser = JsonMapper.shared().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if ((token == JsonToken.VALUE_STRING || token == JsonToken.PROPERTY_NAME)
                        && !StrictText.fits(parser.getString(), UTF_8)) {
                    return "in " + Quoted.of(parser.streamReadContext().pathAsPointer()) + " " + position;
                }
            }
            return position;
        } catch (JacksonException malformedToo) {
            return position;
        }
    }
}
