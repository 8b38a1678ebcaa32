package io.catalyst.tt.internal.context;

import io.catalyst.AcceptsContext;
import io.catalyst.Context;
import io.catalyst.InstancePerContext;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.http.FlashView;
import io.catalyst.internal.http.SessionView;
import io.catalyst.internal.session.SharedSession;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.RequestContextUtils;

/** {@code c}. Each part is made when a template first reads it. */
public final class ContextObject implements TemplateObject {
    private final Exchange exchange;
    private final HttpServletRequest request;
    private final @Nullable Context c;
    private final Function<String, @Nullable Code> added;
    private @Nullable RequestObject req;
    private @Nullable Map<String, Object> flash;
    private @Nullable LiveHash stash;
    private @Nullable Map<String, LiveHash> lasting;
    private final Map<String, ?> model;

    /** Takes the methods that the application has added, which come first. */
    public ContextObject(Exchange exchange, Map<String, ?> model, Function<String, @Nullable Code> added) {
        this.exchange = exchange;
        this.request = exchange.request();
        this.c = exchange.context();
        this.model = model;
        this.added = added;
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        Code method = added.apply(name);
        if (method != null) {
            return method.call(args);
        }
        Page page = args.page();
        return switch (name) {
            case "uri_for" -> new Uris(exchange).uriFor(args);
            case "uri_for_action" -> new Uris(exchange).uriForAction(args);
            case "req", "request" -> req();
            case "res", "response" -> new ResponseObject(exchange);
            case "action" -> c == null ? null : new ActionObject(c.action());
            case "namespace" -> exchange.namespace();
            case "controller" -> controller(args);
            case "model" -> page.fromJava(model(args));
            case "stash" -> stash(page).with(args);
            case "session" ->
                lasting(name, () -> c != null ? c.session() : new SessionView(request), page)
                        .with(args);
            case "flash" -> lasting(name, this::flash, page).with(args);
            case "config" -> page.fromJava(exchange.application().config().get());
            case "user" -> UserObject.of(user(), page);
            case "user_exists" -> Values.truth(user() != null);
            case "check_user_roles" -> Values.flag(user() != null && roles(args).allMatch(request::isUserInRole));
            case "check_any_user_role" ->
                Values.flag(user() != null && roles(args).anyMatch(request::isUserInRole));
            case "loc", "localize", "maketext" ->
                Translation.of(exchange.application().beans(), locale(), args);
            case "language" -> locale().toString().toLowerCase(Locale.ROOT);
            case "language_tag" -> locale().toLanguageTag().toLowerCase(Locale.ROOT);
            case "csrf" -> request.getAttribute("_csrf");
            case "error" ->
                Values.listOf(errors().stream().map(Throwable::getMessage).toArray());
            case "has_errors" -> Values.flag(!errors().isEmpty());
            case "forward", "detach", "visit", "go" ->
                throw Failure.of("a template cannot call c." + name + "; do that in the action");
            default -> null;
        };
    }

    /** Is called once the page is whole. */
    public void finish() {
        if (lasting != null) {
            lasting.values().forEach(LiveHash::finish);
        }
        if (flash != null) {
            exchange.saveFlash(flash);
        }
    }

    private RequestObject req() {
        if (req == null) {
            req = new RequestObject(exchange);
        }
        return req;
    }

    /** Without a context, the model stands in for the stash. */
    private LiveHash stash(Page page) {
        if (stash == null) {
            stash = new LiveHash(c != null ? c.stash() : new LinkedHashMap<>(model), page);
        }
        return stash;
    }

    /** Returns the session or the flash, which outlast the page. */
    private LiveHash lasting(String name, Supplier<Map<String, Object>> target, Page page) {
        if (lasting == null) {
            lasting = new HashMap<>();
        }
        return lasting.computeIfAbsent(name, same -> new LiveHash(target.get(), page));
    }

    private Map<String, Object> flash() {
        if (flash == null) {
            flash = c != null ? c.flash() : new FlashView(request, () -> SharedSession.openFor(request)).withArrived();
        }
        return flash;
    }

    private ControllerObject controller(Args args) {
        Dispatcher dispatcher = exchange.application().dispatcher();
        String name = args.text(0, "");
        return name.isEmpty()
                ? new ControllerObject(dispatcher, exchange.namespace())
                : ControllerObject.named(name, dispatcher);
    }

    private Object model(Args args) {
        String name = args.text(0, "");
        if (c != null) {
            return c.model(
                    name,
                    args.values().stream().skip(1).map(args.page()::toJava).toArray());
        }
        Application application = exchange.application();
        Object bean = application
                .beans()
                .getBean(application
                        .dispatcher()
                        .components()
                        .named(Component.Kind.MODEL, name)
                        .beanName());
        if (bean instanceof AcceptsContext || bean instanceof InstancePerContext) {
            throw Failure.of("the model " + name + " needs a context, and this page has none");
        }
        return bean;
    }

    private @Nullable Principal user() {
        return c != null ? c.user() : request.getUserPrincipal();
    }

    private static Stream<String> roles(Args args) {
        return args.values().stream()
                .flatMap(role -> role instanceof List<?> several
                        ? several.stream().map(Values::text)
                        : Stream.of(Values.text(role)));
    }

    private Locale locale() {
        return RequestContextUtils.getLocale(request);
    }

    private List<Throwable> errors() {
        return c != null ? c.errors() : List.of();
    }

    @Override
    public String toString() {
        return "Context";
    }
}
