package io.catalyst.internal.dispatch;

import io.catalyst.AcceptsContext;
import io.catalyst.Action;
import io.catalyst.Context;
import io.catalyst.InstancePerContext;
import io.catalyst.Plugin;
import io.catalyst.View;
import io.catalyst.internal.routing.Match;
import java.lang.reflect.UndeclaredThrowableException;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** The part of the context that does not depend on servlets: the stash, the flow, links and components. */
@SuppressWarnings({"TypeParameterUnusedInFormals", "unchecked"}) // Look-ups by name return what the caller expects.
public abstract class ActionContext implements Context {

    private final Dispatcher dispatcher;
    private final Flow flow;
    private final Map<String, @Nullable Object> stash = new LinkedHashMap<>();
    private @Nullable Map<Component, Object> perRequest;
    private boolean renderedView;

    @SuppressWarnings("this-escape") // The flow only keeps the reference.
    protected ActionContext(Dispatcher dispatcher, BoundAction endpoint, Match match) {
        this.dispatcher = dispatcher;
        this.flow = new Flow(dispatcher, this, endpoint, match);
    }

    /** Runs the plugins and the actions, and throws what they leave unhandled. */
    public final void dispatch() throws Exception {
        List<Plugin> plugins = dispatcher.plugins();
        try {
            if (plugins.isEmpty()) {
                flow.run();
            } else {
                dispatchWith(plugins);
            }
        } catch (Exception thrown) {
            throw withErrors(Flow.unwrap(thrown));
        }
        if (hasErrors()) {
            throw withErrors(errors().get(0));
        }
        HttpStatus refusal = flow.refusal();
        if (refusal != null && !isAnswered()) {
            throw new ResponseStatusException(refusal);
        }
    }

    private void dispatchWith(List<Plugin> plugins) throws Exception {
        try {
            for (Plugin plugin : plugins) {
                plugin.prepare(this);
            }
            surround(plugins, 0);
        } catch (FlowSignal signal) {
            // A plugin detached, and so has answered in place of the actions.
        }
        for (Plugin plugin : plugins) {
            if (hasErrors()) {
                withdrawOutput();
                plugin.finalizeError(this);
            }
        }
    }

    private void surround(List<Plugin> plugins, int index) {
        try {
            if (index == plugins.size()) {
                flow.run();
            } else {
                plugins.get(index).dispatch(this, () -> surround(plugins, index + 1));
            }
        } catch (Exception failure) {
            throw Flow.unchecked(failure);
        }
    }

    /** Spring handles one exception. The others are logged, not attached: it may be shared between requests. */
    private Exception withErrors(Throwable first) {
        for (Throwable error : errors()) {
            if (!error.equals(first)) {
                log().error("A further error in " + action(), error);
            }
        }
        return first instanceof Exception exception ? exception : new UndeclaredThrowableException(first);
    }

    /** Returns the media type that the client and {@code @Produces} have agreed on, or null. */
    protected abstract @Nullable String producedType();

    /** Returns the bean that an action is called on in this request. */
    protected abstract Object controllerOf(ActionMethod action);

    /** Returns whether the response has been given a status or a body. */
    protected abstract boolean isAnswered();

    /** Gives a visited route its own path variables and model. Returns what gives the caller its own back. */
    protected abstract Runnable enterVisit(Map<String, String> variables);

    /** Returns whether Spring's adapter has been called for a chained mapping, which leaves nothing to {@code end}. */
    protected boolean hasReachedMapping() {
        return false;
    }

    /** Throws if the answer is not the flow's to give. Takes the name of the call that would give it. */
    protected void requireFlow(String call) {}

    /** Returns whether the response has a body, or has been given a status that is no success. */
    protected abstract boolean isRefused();

    protected final Map<String, Object> linkValues() {
        return flow.linkValues();
    }

    /** Takes back what is buffered and not yet sent, before code runs that may clear the errors and answer. */
    protected abstract void withdrawOutput();

    /** Hears of each error as it is recorded. */
    protected abstract void errorRecorded(Throwable error);

    /** Returns the code of the action that is running, or else of the endpoint. */
    protected final ActionMethod running() {
        return flow.running().code();
    }

    /** Returns the code of {@link #action()}. */
    protected final ActionMethod endpoint() {
        return flow.frame().endpoint().code();
    }

    protected final boolean hasRenderedView() {
        return renderedView;
    }

    /** Returns whether a guard is running, or something that a guard has called. */
    public final boolean isGuarding() {
        return flow.isGuarding();
    }

    /** Returns the code of the action that threw or recorded an error, or null. */
    protected final @Nullable ActionMethod throwerOf(Throwable error) {
        BoundAction action = flow.throwerOf(error);
        return action == null ? null : action.code();
    }

    public final List<String> args() {
        return flow.args().text(dispatcher.texts());
    }

    public final List<String> captures() {
        return flow.frame().captures();
    }

    /** Returns the value that the link handed on if it ran, else unless {@code only} the latest of the type. */
    public final @Nullable Object handed(@Nullable String link, Class<?> type, boolean only) {
        return flow.handed(link, type, only);
    }

    public final boolean isLinkValue(Object value) {
        return flow.isHanded(value);
    }

    @Override
    public final Map<String, @Nullable Object> stash() {
        return stash;
    }

    @Override
    public final Action action() {
        return flow.frame().endpoint();
    }

    @Override
    public final @Nullable Object state() {
        return flow.state();
    }

    @Override
    public final void error(String message) {
        error(new IllegalStateException(message));
    }

    @Override
    public final void error(Throwable error) {
        if (error instanceof FlowSignal signal) {
            throw signal; // Caught by a catch (Throwable t) on its way up.
        }
        requireFlow("error");
        flow.error(Flow.unwrap(error));
    }

    @Override
    public final List<Throwable> errors() {
        return flow.errors();
    }

    @Override
    public final boolean hasErrors() {
        return flow.hasErrors();
    }

    @Override
    public final void clearErrors() {
        flow.clearErrors();
    }

    @Override
    public final @Nullable Object forward(String target) {
        return call(target, flow.args(), false);
    }

    @Override
    public final @Nullable Object forward(String target, List<?> args) {
        return call(target, Arguments.of(args), false);
    }

    @Override
    public final @Nullable Object forward(String component, String method) {
        return call(component, method, flow.args(), false);
    }

    @Override
    public final @Nullable Object forward(String component, String method, List<?> args) {
        return call(component, method, Arguments.of(args), false);
    }

    @Override
    public final @Nullable Object forward(View target) {
        requireFlow("forward");
        renderedView = true;
        return flow.forward(Components.labelOf(target), flow.args(), () -> {
            target.process(this);
            return null;
        });
    }

    private @Nullable Object call(String target, Arguments args, boolean responds) {
        return call(dispatcher.targets().forForward(flow.running().namespace(), target), args, responds);
    }

    private @Nullable Object call(String component, String method, Arguments args, boolean responds) {
        return call(dispatcher.targets().of(dispatcher.components().named(null, component), method), args, responds);
    }

    private @Nullable Object call(Targets.Target target, Arguments args, boolean responds) {
        requireFlow(responds ? "detach" : "forward");
        if (target instanceof Targets.ToAction found) {
            return flow.forward(found.action(), args.followedBy(found.extra()), responds);
        }
        Component component = ((Targets.ToMethod) target).component();
        String method = ((Targets.ToMethod) target).method();
        renderedView |= component.kind() == Component.Kind.VIEW;
        boolean inherited = args == flow.args();
        return flow.forward(
                component.labelOf(method),
                args,
                () -> ComponentMethods.call(
                        instance(component, Component.NO_ARGS),
                        method,
                        this,
                        args.values(),
                        inherited,
                        dispatcher.parameters()));
    }

    @Override
    public final void detach() {
        requireFlow("detach");
        throw new FlowSignal(false);
    }

    @Override
    public final void detach(String target) {
        call(target, flow.args(), true);
        detach();
    }

    @Override
    public final void detach(String target, List<?> args) {
        call(target, Arguments.of(args), true);
        detach();
    }

    @Override
    public final void detach(String component, String method) {
        call(component, method, flow.args(), true);
        detach();
    }

    @Override
    public final void detach(String component, String method, List<?> args) {
        call(component, method, Arguments.of(args), true);
        detach();
    }

    @Override
    public final void visit(String target) {
        visit(target, List.of(), flow.args().values());
    }

    @Override
    public final void visit(String target, List<?> captures, List<?> args) {
        visit(target, captures, args, true);
    }

    private void visit(String target, List<?> captures, List<?> args, boolean returns) {
        requireFlow(returns ? "visit" : "go");
        Targets.ToAction found = dispatcher.targets().forVisit(flow.running().namespace(), target);
        flow.visit(found.action(), captures, Arguments.of(args).followedBy(found.extra()), returns);
    }

    @Override
    public final void go(String target) {
        go(target, List.of(), flow.args().values());
    }

    @Override
    public final void go(String target, List<?> captures, List<?> args) {
        visit(target, captures, args, false);
        throw new FlowSignal(true);
    }

    @Override
    public final URI uriFor(String path, List<?> args, Map<String, ?> query) {
        return new Links(dispatcher, this, flow).toPath(path, args, query);
    }

    @Override
    public final URI uriForAction(String privatePath, List<?> captures, List<?> args, Map<String, ?> query) {
        return new Links(dispatcher, this, flow)
                .toAction(flow.running().namespace(), privatePath, captures, args, query);
    }

    @Override
    public final Action actionFor(String target) {
        return dispatcher.targets().named(flow.running().namespace(), target);
    }

    @Override
    public final Action actionFor(Class<?> controller, String name) {
        return dispatcher.targets().ofClass(controller, name, namespace());
    }

    @Override
    public final List<Action> actions() {
        return Collections.unmodifiableList(dispatcher.actions().actions());
    }

    @Override
    public final <T> T model(String name, Object... args) {
        return (T) instance(dispatcher.components().named(Component.Kind.MODEL, name), args);
    }

    @Override
    public final View view() {
        Object current = stash.get("current_view");
        if (current instanceof View view) {
            return view;
        }
        return view(
                current != null ? current.toString() : dispatcher.components().viewFor(producedType()),
                Component.NO_ARGS);
    }

    @Override
    public final View view(String name, Object... args) {
        return (View) instance(dispatcher.components().named(Component.Kind.VIEW, name), args);
    }

    @Override
    public final <T> T controller(String name, Object... args) {
        return (T) instance(dispatcher.components().named(Component.Kind.CONTROLLER, name), args);
    }

    @Override
    public final <T> T component(String name, Object... args) {
        return (T) instance(dispatcher.components().named(null, name), args);
    }

    @Override
    public final <T> T component(Class<T> type, Object... args) {
        Component component = dispatcher.components().typed(type);
        Object instance = instance(component, args);
        if (!type.isInstance(instance)) {
            throw new IllegalArgumentException(component.label() + " answers with a "
                    + instance.getClass().getName() + ". Look it up by that type or by name.");
        }
        return type.cast(instance);
    }

    private Object instance(Component component, Object[] args) {
        Object built = perRequest == null ? null : perRequest.get(component);
        if (built != null) {
            return built;
        }
        Object bean = component.bean();

        if (bean instanceof InstancePerContext<?> factory) {
            built = factory.buildPerContextInstance(this);
            perRequest = perRequest != null ? perRequest : new HashMap<>();
            perRequest.put(component, built);
            return built;
        }
        return bean instanceof AcceptsContext<?> factory ? factory.acceptContext(this, args) : bean;
    }

    @Override
    public final Log log() {
        return LogFactory.getLog(flow.running().code().controllerType());
    }

    @Override
    public final Environment config() {
        return dispatcher.environment();
    }
}
