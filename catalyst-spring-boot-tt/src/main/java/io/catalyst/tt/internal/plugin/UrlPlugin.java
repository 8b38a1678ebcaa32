package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Values;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * {@code USE find = url('/find', page = 1)} makes links, as in {@code find(page = 2)}. The query is markup, and the
 * base stays what it was.
 */
final class UrlPlugin implements Code {
    private final @Nullable Object base;
    private final Map<String, @Nullable Object> defaults;

    UrlPlugin(Args use) {
        base = use.positional().get(0);
        defaults = use.named();
    }

    @Override
    public Object call(Args args) {
        Map<String, @Nullable Object> params = new TreeMap<>(Values::compare);
        params.putAll(defaults);
        params.putAll(args.named());
        StringJoiner query = new StringJoiner("&amp;");
        params.forEach((name, value) -> {
            List<?> items = value instanceof List<?> list
                    ? list
                    : Values.text(value).isEmpty() ? List.of() : Values.listOf(value);
            items.forEach(item ->
                    Limits.ofText(query.add(encode(name) + "=" + encode(item)).length()));
        });
        Object start = Values.isTrue(args.positional().get(0)) ? args.get(0) : base;
        String mark = Values.text(start).isEmpty() || query.length() == 0 ? "" : "?";
        return args.page().output().print(start).print(Markup.of(mark + query)).value();
    }

    private static String encode(@Nullable Object value) {
        return Texts.percentEncode(Values.text(value), "_.-");
    }
}
