package io.catalyst.tt.internal.context;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;

/** {@code c.res}. Given a value, each method sets it. */
final class ResponseObject implements TemplateObject {
    private final HttpServletResponse servlet;
    private final @Nullable Response own;

    ResponseObject(Exchange exchange) {
        Context c = exchange.context();
        this.servlet = exchange.response();
        this.own = c == null || exchange.bySpring() ? null : c.res();
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "status", "code" -> status(args);
            case "content_type" -> contentType(args);
            case "header" -> header(args);
            case "headers" -> this;
            case "location" -> header(HttpHeaders.LOCATION);
            case "redirect", "body", "write" ->
                throw Failure.of("a template cannot call c.res." + name + "; do that in the action");
            default -> null;
        };
    }

    private long status(Args args) {
        if (args.size() > 0 && own != null) {
            own.status(args.integer(0, 0));
        } else if (args.size() > 0) {
            servlet.setStatus(HttpStatusCode.valueOf(args.integer(0, 0)).value());
        }
        return own != null ? own.status() : servlet.getStatus();
    }

    private @Nullable String contentType(Args args) {
        if (args.size() > 0) {
            set(HttpHeaders.CONTENT_TYPE, args.text(0, ""));
            return null;
        }
        Object type = own != null ? own.contentType() : servlet.getContentType();
        return type == null ? null : type.toString().split(";", 2)[0];
    }

    private @Nullable String header(Args args) {
        args.named().forEach((name, value) -> set(name, Values.text(value)));
        if (args.size() > 1) {
            set(args.text(0, ""), args.text(1, ""));
        }
        return args.size() == 1 && args.named().isEmpty() ? header(args.text(0, "")) : null;
    }

    private @Nullable String header(String name) {
        return own != null ? own.header(name) : servlet.getHeader(name);
    }

    private void set(String name, String value) {
        if ((name + value).chars().anyMatch(c -> c == '\r' || c == '\n')) {
            throw Failure.of("a header cannot have a line break");
        }
        if (own != null) {
            own.header(name, value);
        } else {
            servlet.setHeader(name, value);
        }
    }

    @Override
    public String toString() {
        return "Response";
    }
}
