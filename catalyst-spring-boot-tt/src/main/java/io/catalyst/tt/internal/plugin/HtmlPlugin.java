package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.text.Regex;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes elements and attributes. All that it gives is markup. */
final class HtmlPlugin implements TemplateObject {
    private static final Pattern NAME = Pattern.compile("[^\\s\\p{Cntrl}\"'<>/=&]+");
    private static final Pattern NOT_FOR_URL = Pattern.compile("[^a-zA-Z0-9_.-]");

    private final boolean sorted;

    /** The attributes of an element that is given none. */
    private final Map<String, @Nullable Object> kept = new LinkedHashMap<>();

    HtmlPlugin(Args use) {
        sorted = Values.isTrue(use.named().get("sorted"));
        kept.putAll(Objects.requireNonNullElse(Values.asHash(use.named().get("attributes")), Map.of()));
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        switch (name) {
            case "add_attribute", "add_attributes", "add" ->
                args.named()
                        .forEach((key, value) -> kept.put(
                                key,
                                kept.get(key) == null
                                        ? value
                                        : args.page()
                                                .output()
                                                .print(kept.get(key))
                                                .print(" ")
                                                .print(value)
                                                .value()));
            case "replace_attribute", "replace_attributes", "replace" -> kept.putAll(args.named());
            case "clear_attributes" -> kept.clear();
            default -> {
                return write(name, args);
            }
        }
        return null;
    }

    private @Nullable Object write(String name, Args args) {
        return switch (name) {
            case "escape" -> args.page().escape(args.text(0, ""));
            case "url" ->
                Markup.of(Regex.replace(
                        args.text(0, ""),
                        NOT_FOR_URL,
                        true,
                        each -> "%%%02X".formatted(each.group().codePointAt(0))));
            case "attributes" -> Markup.of(attributes(args.get(0), args.page()));
            case "element" -> element(args);
            default -> null;
        };
    }

    private Object element(Args args) {
        Object name = args.get(0);
        Object given = args.get(1);
        if (name instanceof Map<?, ?> hash) {
            name = hash.isEmpty() ? null : hash.keySet().iterator().next();
            given = hash.get(Values.text(name));
        }
        if (Values.text(name).isEmpty()) {
            return "";
        }
        String attributes = attributes(given, args.page());
        return Markup.of("<" + name(name, args.page()) + (attributes.isEmpty() ? "" : " ") + attributes + ">");
    }

    private String attributes(@Nullable Object given, Page page) {
        Map<String, @Nullable Object> hash = Values.isTrue(given) ? Values.asHash(given) : kept;
        if (hash == null) {
            return "";
        }
        StringJoiner all = new StringJoiner(" ");
        for (String key :
                sorted ? hash.keySet().stream().sorted(Values::compare).toList() : hash.keySet()) {
            Limits.ofText(all.add(name(key, page) + "=\"" + page.escape(Values.text(hash.get(key))) + "\"")
                    .length());
        }
        return all.toString();
    }

    /** No escaping keeps a name with a space in it from becoming two, so such a name is refused. */
    private static String name(@Nullable Object name, Page page) {
        String text = Values.text(name);
        if (page.isEscaping() && !Markup.isPure(name) && !NAME.matcher(text).matches()) {
            throw new Failure("html", "'" + text + "' cannot be the name of an element or an attribute");
        }
        return text;
    }
}
