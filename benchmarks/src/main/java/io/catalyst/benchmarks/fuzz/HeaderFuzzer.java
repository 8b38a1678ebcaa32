package io.catalyst.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.internal.http.AcceptCharset;
import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.input.HeaderValue;
import java.nio.charset.Charset;
import org.springframework.util.Assert;

/** Any text can be read as Content-Type, Content-Disposition or Accept-Charset; only an unknown charset is refused. */
public final class HeaderFuzzer {

    private HeaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String header = new String(input, ISO_8859_1);
        HeaderValue parsed = HeaderValue.parse(header);
        Assert.state(!parsed.value().contains(";"), header);
        try {
            parsed.charset("the request");
        } catch (ClientError refused) {
            Assert.state(refused.getStatusCode().value() == 415, header);
        }
        Assert.state(AcceptCharset.rank(header, UTF_8).stream().allMatch(Charset::canEncode), header);
    }
}
