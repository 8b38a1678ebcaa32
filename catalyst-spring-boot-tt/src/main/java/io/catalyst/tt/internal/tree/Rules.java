package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.filter.Filter;
import io.catalyst.tt.internal.plugin.Plugin;
import java.util.Map;

/**
 * What holds for every page.
 *
 * @param strict whether reading an undefined variable is an error
 * @param trim whether the output of each file and block is trimmed
 * @param recursion whether a file may include itself
 * @param plugins by their names in lower case
 */
public record Rules(
        boolean strict, boolean trim, boolean recursion, Map<String, Filter> filters, Map<String, Plugin> plugins) {}
