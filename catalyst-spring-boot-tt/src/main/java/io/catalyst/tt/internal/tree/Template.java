package io.catalyst.tt.internal.tree;

import java.util.List;
import java.util.Map;

/**
 * A parsed file. It does not change, and many threads may render it.
 *
 * @param blocks its named blocks, wherever they stand in it
 * @param meta what META gives
 * @param mentions the constant names in it that start-up can check
 */
public record Template(
        String name, Block body, Map<String, Block> blocks, Map<String, Object> meta, List<Mention> mentions) {
    /**
     * A name that must exist when the directive runs.
     *
     * @param guarded whether it is within a TRY
     */
    public record Mention(Target target, String name, int line, boolean guarded) {}

    /** What is named: a block or template, any file, or the action of {@code uri_for_action}. */
    public enum Target {
        TEMPLATE,
        FILE,
        ACTION
    }
}
