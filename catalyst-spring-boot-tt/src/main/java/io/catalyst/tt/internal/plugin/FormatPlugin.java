package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.text.Sprintf;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code USE money = format('%.2f')} gives a formatter, and {@code USE format} a maker of formatters. */
final class FormatPlugin {
    private FormatPlugin() {}

    static Code create(Args use) {
        return use.get(0) == null ? FormatPlugin::formatter : formatter(use);
    }

    private static Code formatter(Args given) {
        return args -> format(given.get(0), args);
    }

    /** A number counts as markup, but the character with that code does not. */
    static @Nullable Object format(@Nullable Object given, Args args) {
        Object format = Objects.requireNonNullElse(given, Markup.of("%s"));
        String text = Sprintf.format(Values.text(format), args.values());
        return Sprintf.makesCharacters(Values.text(format)) ? text : args.resultOf(format, text);
    }
}
