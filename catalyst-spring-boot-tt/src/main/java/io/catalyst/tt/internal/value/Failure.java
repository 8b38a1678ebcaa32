package io.catalyst.tt.internal.value;

import org.jspecify.annotations.Nullable;

/** What a template throws, and TRY catches. It has no stack trace, since its file and line say more. */
@SuppressWarnings("serial") // It never leaves the rendering of one page.
public final class Failure extends RuntimeException implements TemplateObject {
    private final String type;
    private final Object info;
    private final boolean catchable;
    private @Nullable String place;
    private @Nullable Output pending;

    private Failure(String type, Object info, boolean catchable, @Nullable Throwable cause) {
        super(null, cause, false, false);
        this.type = type;
        this.info = info;
        this.catchable = catchable;
    }

    public Failure(String type, Object info) {
        this(type, info, !type.equals("return") && !type.equals("stop"), null);
    }

    /** Returns what Perl makes of a plain {@code die}. */
    public static Failure of(String message) {
        return new Failure("undef", message);
    }

    /** Returns the failure for an exception of the application's code. */
    public static Failure from(Throwable cause) {
        return cause instanceof Failure own ? own : new Failure("undef", cause.toString(), true, cause);
    }

    /** Returns a failure that no TRY catches, since a page could otherwise go on for ever. */
    public static Failure limit(String message) {
        return new Failure("limit", message, false, null);
    }

    public static Failure syntax(String message, String file, int line) {
        return new Failure("file", "parse error - " + file + " line " + line + ": " + message).at(file, line);
    }

    public String type() {
        return type;
    }

    public boolean isCatchable() {
        return catchable;
    }

    /** Notes where it arose, unless that is known already. */
    public Failure at(String file, int line) {
        place = place != null ? place : file + " line " + line;
        return this;
    }

    /** Adds the output that it has cut short to some that came before, and goes on with both. */
    public Failure after(Output before) {
        if (pending != null && !pending.equals(before) && !type.equals("limit")) {
            before.print(pending.value());
        }
        pending = before;
        return this;
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "type" -> type;
            case "info" -> info;
            case "as_string" -> toString();
            case "type_info" -> Values.listOf(type, info);
            default -> null;
        };
    }

    /** Returns its text, and where it arose. */
    @Override
    public String getMessage() {
        String text = toString();
        return place == null || text.contains(place) ? text : place + ": " + text;
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // A template prints this.
    public String toString() {
        return type + " error - " + Values.text(info);
    }
}
