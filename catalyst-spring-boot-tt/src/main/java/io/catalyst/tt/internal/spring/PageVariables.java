package io.catalyst.tt.internal.spring;

import io.catalyst.Context;
import io.catalyst.tt.internal.context.ContextObject;
import io.catalyst.tt.internal.context.Exchange;
import io.catalyst.tt.internal.value.Code;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a page sees: its model, then the request's attributes, then what this module and the application add. */
final class PageVariables {
    private final Map<String, ?> model;
    private final Exchange exchange;
    private final Extensions extensions;
    private @Nullable ContextObject c;

    PageVariables(Map<String, ?> model, Exchange exchange, Extensions extensions) {
        this.model = model;
        this.exchange = exchange;
        this.extensions = extensions;
    }

    @Nullable
    Object get(String name) {
        Object value = model.get(name);
        // An attribute with a dot in its name is the container's or Spring's, such as the application context.
        if (value == null && !model.containsKey(name) && name.indexOf('.') < 0) {
            value = exchange.request().getAttribute(name);
            value = value != null ? value : added(name);
        }
        return value instanceof Context ? c() : value;
    }

    private @Nullable Object added(String name) {
        Code function = extensions.functionFor(name, exchange);
        return function != null
                ? function
                : switch (name) {
                    case "c" -> c();
                    case "base" -> exchange.base();
                    case "name" -> exchange.application().name();
                    default -> null;
                };
    }

    private ContextObject c() {
        if (c == null) {
            c = new ContextObject(exchange, model, name -> extensions.methodFor(name, exchange));
        }
        return c;
    }

    void finish() {
        if (c != null) {
            c.finish();
        }
    }
}
