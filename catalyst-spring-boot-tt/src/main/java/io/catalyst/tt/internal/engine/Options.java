package io.catalyst.tt.internal.engine;

import io.catalyst.tt.internal.lexer.Syntax;
import io.catalyst.tt.internal.tree.Rules;
import java.nio.charset.Charset;
import java.util.List;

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
        Rules rules) {}
