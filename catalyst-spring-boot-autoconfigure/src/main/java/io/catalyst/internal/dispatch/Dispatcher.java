package io.catalyst.internal.dispatch;

import io.catalyst.Plugin;
import io.catalyst.internal.text.ParameterValues;
import io.catalyst.internal.text.ValueText;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/**
 * What all requests share.
 *
 * @param transactions null unless a chain shares the transaction of its endpoint
 * @param uriCharset the charset of query strings
 */
public record Dispatcher(
        ActionRegistry actions,
        Components components,
        List<Plugin> plugins,
        List<Tracer> tracers,
        @Nullable Transactions transactions,
        int forwardDepth,
        Charset uriCharset,
        ValueText texts,
        ParameterValues parameters,
        Environment environment) {

    public Targets targets() {
        return new Targets(actions, components);
    }
}
