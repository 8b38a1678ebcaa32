package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.text.Sprintf;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Values;
import java.util.Objects;

/** {@code USE money = format('%.2f')} gives a formatter, and {@code USE format} a maker of formatters. */
final class FormatPlugin {
    private FormatPlugin() {}

    static Code create(Args use) {
        return use.get(0) == null ? FormatPlugin::formatter : formatter(use);
    }

    private static Code formatter(Args given) {
        Object format = Objects.requireNonNullElse(given.get(0), Markup.of("%s"));
        return args -> args.resultOf(format, Sprintf.format(Values.text(format), args.values()));
    }
}
