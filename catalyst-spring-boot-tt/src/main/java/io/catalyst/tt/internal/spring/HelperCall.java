package io.catalyst.tt.internal.spring;

import io.catalyst.Context;
import io.catalyst.tt.TemplateCall;
import io.catalyst.tt.TemplateExtension;
import io.catalyst.tt.internal.context.Exchange;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Markup;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a call to the application's code in Java's terms. */
record HelperCall(Args given, Exchange exchange) implements TemplateCall {
    @Nullable
    Object to(TemplateExtension.Helper helper) {
        try {
            return given.page().fromJava(helper.call(this));
        } catch (Exception failure) {
            throw Failure.from(failure);
        }
    }

    @Override
    public List<@Nullable Object> args() {
        List<@Nullable Object> args = new ArrayList<>(given.size());
        given.values().forEach(value -> args.add(given.page().toJava(value)));
        return args;
    }

    @Override
    public Map<String, @Nullable Object> named() {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        given.named().forEach((name, value) -> named.put(name, given.page().toJava(value)));
        return named;
    }

    @Override
    public String text(int index) {
        return given.text(index, "");
    }

    @Override
    public String html(int index) {
        return given.page().output().print(given.get(index)).toString();
    }

    @Override
    public Object markup(String html) {
        return given.page().isEscaping() ? Markup.of(html) : html;
    }

    @Override
    public @Nullable Context context() {
        return exchange.context();
    }

    @Override
    public HttpServletRequest request() {
        return exchange.request();
    }
}
