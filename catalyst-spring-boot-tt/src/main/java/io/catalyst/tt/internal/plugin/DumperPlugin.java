package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TemplateObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows values as Perl's Data::Dumper does. */
final class DumperPlugin implements TemplateObject {
    private final Map<String, @Nullable Object> settings;

    DumperPlugin(Args use) {
        settings = Plugins.settings(use);
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "dump" -> new Dump(settings).of(args.values());
            case "dump_html" -> html(new Dump(settings).of(args.values()), args.page());
            default -> null;
        };
    }

    /** Perl leaves quotes alone, which would let a user's text out of an attribute. */
    private static Markup html(String dump, Page page) {
        String escaped = page.escape(dump).text();
        String html = (page.isEscaping() ? escaped : escaped.replace("&quot;", "\"")).replace("\n", "<br>\n");
        Limits.ofText(html.length());
        return Markup.of(html);
    }
}
