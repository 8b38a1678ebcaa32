package io.catalyst.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.view.JsonView;
import java.util.regex.Pattern;
import org.springframework.util.Assert;
import tools.jackson.databind.json.JsonMapper;

/** The JSON view accepts exactly the callback names that its manual states. */
public final class CallbackFuzzer extends JsonView {

    private static final Pattern STATED = Pattern.compile("[A-Za-z0-9._\\[\\]]{0,128}");
    private static final CallbackFuzzer VIEW = new CallbackFuzzer();

    private CallbackFuzzer() {
        super(JsonMapper.shared());
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String name = new String(input, UTF_8);
        Assert.state(VIEW.validateCallbackParam(name) == STATED.matcher(name).matches(), name);
    }
}
