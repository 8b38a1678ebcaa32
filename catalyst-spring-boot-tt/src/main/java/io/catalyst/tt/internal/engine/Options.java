package io.catalyst.tt.internal.engine;

import io.catalyst.tt.internal.filter.Filter;
import io.catalyst.tt.internal.lexer.Syntax;
import io.catalyst.tt.internal.plugin.Plugin;
import io.catalyst.tt.internal.tree.Rules;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;

/**
 * How pages are read and put together.
 *
 * @param cache whether a file is parsed only once
 */
public record Options(
        Syntax syntax,
        Charset encoding,
        boolean escape,
        boolean cache,
        List<String> preProcess,
        List<String> wrappers,
        List<String> postProcess,
        Rules rules) {
    public Options with(Map<String, Filter> filters, Map<String, Plugin> plugins) {
        return new Options(
                syntax,
                encoding,
                escape,
                cache,
                preProcess,
                wrappers,
                postProcess,
                new Rules(rules.strict(), rules.trim(), rules.recursion(), filters, plugins));
    }
}
