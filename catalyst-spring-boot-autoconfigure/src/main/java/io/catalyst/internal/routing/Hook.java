package io.catalyst.internal.routing;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The actions that the dispatcher runs around an endpoint. */
public enum Hook {
    BEGIN,
    AUTO,
    END;

    /** Returns the name that makes an action this hook. */
    public String actionName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static @Nullable Hook named(String actionName) {
        return switch (actionName) {
            case "begin" -> BEGIN;
            case "auto" -> AUTO;
            case "end" -> END;
            default -> null;
        };
    }
}
