package io.catalyst.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.input.FormParser;
import io.catalyst.internal.input.InputSettings;
import io.catalyst.internal.input.Parameters;
import io.catalyst.internal.text.QueryBuilder;
import java.net.URI;
import java.util.List;
import org.springframework.util.Assert;
import org.springframework.util.MultiValueMap;

/**
 * Any bytes give parameters or a 400, no pair spoils another, and the parameters survive being written and parsed
 * again.
 */
public final class FormFuzzer {

    private static final InputSettings SETTINGS = new InputSettings(true, UTF_8, false, 1 << 20, 100, true);

    private FormFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        for (String charset : List.of("UTF-8", "ISO-8859-1", "Shift_JIS", "GBK")) {
            byte[] framed = ("a=1&" + new String(input, ISO_8859_1).replace('&', '+') + "&z=2").getBytes(ISO_8859_1);
            Parameters around = FormParser.parse(framed, charset, "form", SETTINGS.parameters(), SETTINGS);
            Assert.state(isRead(around, "a", "1") || isRead(around, "z", "2"), "A pair has spoilt its neighbours");
            MultiValueMap<String, String> parsed;
            try {
                parsed = FormParser.parse(input, charset, "form", SETTINGS.parameters(), SETTINGS)
                        .toMap();
            } catch (ClientError refused) {
                Assert.state(
                        refused.getStatusCode().value() == 400
                                && String.valueOf(refused.getReason()).lines().count() == 1,
                        refused::toString);
                continue;
            }
            QueryBuilder written = new QueryBuilder(UTF_8);
            parsed.remove("_charset_"); // It would change how the query is read.
            parsed.forEach(written::add);
            Assert.state(
                    FormParser.parseQuery(URI.create(written.suffix()).getRawQuery(), SETTINGS)
                            .toMap()
                            .equals(parsed),
                    written::suffix);
        }
    }

    /** The pair between the two may have the name of either. */
    private static boolean isRead(Parameters parameters, String name, String value) {
        try {
            return parameters.get(name).equals(List.of(value));
        } catch (ClientError sameName) {
            return false;
        }
    }
}
