package io.catalyst.tt.internal.lexer;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a pattern from places that only move on, and so never reads the same text twice. */
final class Search {
    private final Matcher matcher;
    private boolean searched;
    private boolean found;

    Search(Pattern pattern, String source) {
        this.matcher = pattern.matcher(source);
    }

    /** Returns the first match at or after an index, which holds until the next call, or null. */
    @Nullable
    MatchResult from(int index) {
        if (!searched || (found && matcher.start() < index)) {
            searched = true;
            found = matcher.find(index);
        }
        return found ? matcher : null;
    }
}
