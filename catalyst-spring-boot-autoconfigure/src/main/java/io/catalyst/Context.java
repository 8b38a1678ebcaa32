package io.catalyst;

import java.lang.reflect.Method;
import java.net.URI;
import java.nio.charset.Charset;
import java.security.Principal;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * One request as its actions see it: Catalyst's {@code $c}. It belongs to the request's thread.
 *
 * <p>A <em>target</em> is an action's name, relative to the running action's namespace ({@code "name"},
 * {@code "../name"}); a private path ({@code "/books/show"}), whose further segments become args; or a component
 * ({@code "View::JSON"}). An unknown target throws {@link IllegalArgumentException}.
 */
@SuppressWarnings("TypeParameterUnusedInFormals") // A look-up by name would otherwise need a cast at every call.
public interface Context {

    /** Returns the request. */
    Request req();

    /** Returns the response. */
    Response res();

    /** Returns the values that this request's actions share with each other and the view, in insertion order. */
    Map<String, @Nullable Object> stash();

    /** Puts a value into the stash, even {@code null}, and returns this context. */
    default Context stash(String key, @Nullable Object value) {
        stash().put(key, value);
        return this;
    }

    /** Returns a value of the stash as the type that the caller expects, or {@code null} if there is none. */
    @SuppressWarnings("unchecked")
    default <T> @Nullable T stash(String key) {
        return (T) stash().get(key);
    }

    /** Returns the endpoint that matched, or the target of the current {@code visit} or {@code go}. */
    Action action();

    /** Returns the namespace of {@link #action()}. */
    default String namespace() {
        return action().namespace();
    }

    /** Returns what the last action returned. */
    @Nullable
    Object state();

    /** Records an error. The running action goes on; the flow then skips to {@code end}. */
    void error(String message);

    /** Records an exception as an error. */
    void error(Throwable error);

    /** Returns a copy of the errors so far. If {@code end} leaves any, Spring's exception handling gets the first. */
    List<Throwable> errors();

    /** Returns whether there are errors. */
    boolean hasErrors();

    /** Forgets the errors. */
    void clearErrors();

    /**
     * Runs a target with the current args, and returns its value, or {@code null} once there are errors. An exception
     * in the target unwinds the caller too.
     */
    @Nullable
    Object forward(String target);

    /** Runs a target with other args, which reach parameters of their own type unconverted. An arg may be null. */
    @Nullable
    Object forward(String target, List<?> args);

    /** Runs an action of a controller, or a method of any component whose first parameter is the context. */
    @Nullable
    Object forward(String component, String method);

    /** Runs an action of a controller, or a method of any component, with other args. */
    default @Nullable Object forward(String component, String method, List<?> args) {
        throw new UnsupportedOperationException("This context cannot forward to a method with args");
    }

    /** Runs an action with the current args. */
    default @Nullable Object forward(Action target) {
        return forward(target.privatePath());
    }

    /** Runs an action with other args. */
    default @Nullable Object forward(Action target, List<?> args) {
        return forward(target.privatePath(), args);
    }

    /** Runs a view, and returns {@code null}. */
    @Nullable
    Object forward(View target);

    /**
     * Skips to {@code end}, and does not return. {@code catch (Exception e)} does not stop it, and a
     * {@code @Transactional} method that it leaves commits unless {@code catalyst.transactions.on-detach} says
     * otherwise.
     */
    void detach();

    /** Runs a target with the current args, then skips to {@code end}. */
    void detach(String target);

    /** Runs a target with other args, then skips to {@code end}. */
    void detach(String target, List<?> args);

    /** Runs an action of a controller, or a method of any component, then skips to {@code end}. */
    default void detach(String component, String method) {
        forward(component, method);
        detach();
    }

    /** Runs an action of a controller, or a method of any component, with other args, then skips to {@code end}. */
    default void detach(String component, String method, List<?> args) {
        forward(component, method, args);
        detach();
    }

    /** Runs an action with the current args, then skips to {@code end}. */
    default void detach(Action target) {
        detach(target.privatePath());
    }

    /** Runs an action with other args, then skips to {@code end}. */
    default void detach(Action target, List<?> args) {
        detach(target.privatePath(), args);
    }

    /** Runs a view, then skips to {@code end}. */
    default void detach(View target) {
        forward(target);
        detach();
    }

    /** Runs an action's whole flow with the current args and no captures, then goes on, even after an exception. */
    void visit(String target);

    /** Runs an action's whole flow with other args. */
    default void visit(String target, List<?> args) {
        visit(target, List.of(), args);
    }

    /** Runs an action's whole flow: its {@code begin}, {@code auto}s, links and {@code end}. */
    void visit(String target, List<?> captures, List<?> args);

    /** Visits an action with the current args. */
    default void visit(Action target) {
        visit(target.privatePath());
    }

    /** Visits an action with other args. */
    default void visit(Action target, List<?> args) {
        visit(target.privatePath(), args);
    }

    /** Visits an action with captures and args. */
    default void visit(Action target, List<?> captures, List<?> args) {
        visit(target.privatePath(), captures, args);
    }

    /** Visits an action with the current args, and does not return; the original {@code end} is skipped. */
    void go(String target);

    /** Goes to an action with other args. */
    default void go(String target, List<?> args) {
        go(target, List.of(), args);
    }

    /** Goes to an action with captures and args. */
    void go(String target, List<?> captures, List<?> args);

    /** Goes to an action with the current args. */
    default void go(Action target) {
        go(target.privatePath());
    }

    /** Goes to an action with other args. */
    default void go(Action target, List<?> args) {
        go(target.privatePath(), args);
    }

    /** Goes to an action with captures and args. */
    default void go(Action target, List<?> captures, List<?> args) {
        go(target.privatePath(), captures, args);
    }

    /** Returns the URI of a path. */
    default URI uriFor(String path) {
        return uriFor(path, List.of(), Map.of());
    }

    /** Returns the URI of a path followed by args. */
    default URI uriFor(String path, List<?> args) {
        return uriFor(path, args, Map.of());
    }

    /** Returns the URI of a path with a query. */
    default URI uriFor(String path, Map<String, ?> query) {
        return uriFor(path, List.of(), query);
    }

    /**
     * Returns an absolute URI. The path is below the application's base if it starts with a slash, else relative to
     * {@link #namespace()}, and may end in a {@code #fragment}. Put users' text in the args and the query, which are
     * encoded in full. In the query, {@code null} is left out and an array or iterable gives several values.
     *
     * @throws IllegalArgumentException if an arg is null, empty, {@code .} or {@code ..}
     */
    URI uriFor(String path, List<?> args, Map<String, ?> query);

    /** Returns the URI of an action that takes no segments. */
    default URI uriForAction(String privatePath) {
        return uriForAction(privatePath, List.of());
    }

    /** Returns the URI of an action that takes no segments, with a query. */
    default URI uriForAction(String privatePath, Map<String, ?> query) {
        return uriForAction(privatePath, List.of(), query);
    }

    /** Returns the URI of an action; values beyond its captures become args. */
    default URI uriForAction(String privatePath, List<?> captures) {
        return uriForAction(privatePath, captures, List.of());
    }

    /** Returns the URI of an action with a query; values beyond its captures become args. */
    default URI uriForAction(String privatePath, List<?> captures, Map<String, ?> query) {
        return uriForAction(privatePath, captures, List.of(), query);
    }

    /** Returns the URI of an action with captures and args. */
    default URI uriForAction(String privatePath, List<?> captures, List<?> args) {
        return uriForAction(privatePath, captures, args, Map.of());
    }

    /**
     * Returns the absolute URI that reaches an action with these captures and args. The path may end in a
     * {@code #fragment}. Without a leading slash it is tried below the root, and then as relative to the running
     * action's namespace.
     *
     * @throws IllegalArgumentException if no route of the action takes them
     */
    URI uriForAction(String privatePath, List<?> captures, List<?> args, Map<String, ?> query);

    /** Returns the URI of an action that takes no segments. */
    default URI uriForAction(Action action) {
        return uriForAction(action.privatePath());
    }

    /** Returns the URI of an action that takes no segments, with a query. */
    default URI uriForAction(Action action, Map<String, ?> query) {
        return uriForAction(action.privatePath(), query);
    }

    /** Returns the URI of an action; values beyond its captures become args. */
    default URI uriForAction(Action action, List<?> captures) {
        return uriForAction(action.privatePath(), captures);
    }

    /** Returns the URI of an action with a query; values beyond its captures become args. */
    default URI uriForAction(Action action, List<?> captures, Map<String, ?> query) {
        return uriForAction(action.privatePath(), captures, query);
    }

    /** Returns the URI of an action with captures and args. */
    default URI uriForAction(Action action, List<?> captures, List<?> args) {
        return uriForAction(action.privatePath(), captures, args);
    }

    /** Returns the URI of an action with captures, args and a query. */
    default URI uriForAction(Action action, List<?> captures, List<?> args, Map<String, ?> query) {
        return uriForAction(action.privatePath(), captures, args, query);
    }

    /** Returns an action by its private path, or its name relative to the running action's namespace. */
    Action actionFor(String target);

    /**
     * Returns an action of a controller, which may be an inherited one, or by a path that is relative to its namespace.
     */
    Action actionFor(Class<?> controller, String name);

    /** Returns every action of the application, in declared order. */
    List<Action> actions();

    /**
     * Returns a bean by name, in any case: {@code "Books"} and {@code "Model::Books"} find {@code books} or
     * {@code booksModel}. An {@link AcceptsContext} or {@link InstancePerContext} answers with what it builds.
     *
     * @throws IllegalArgumentException if there is none; the message lists the near names
     */
    <T> T model(String name, Object... args);

    /** Returns the bean of a type, or what the component that builds this type answers. */
    default <T> T model(Class<T> type, Object... args) {
        return component(type, args);
    }

    /**
     * Returns the view that {@code stash.current_view} names, else the one that {@code catalyst.views-by-type} gives
     * the type chosen by {@code @Produces}, else {@code catalyst.default-view}, else JSON.
     */
    View view();

    /** Returns a view by name. */
    View view(String name, Object... args);

    /** Returns a view by type. */
    default <T extends View> T view(Class<T> type, Object... args) {
        return component(type, args);
    }

    /** Returns a controller by class name or namespace. */
    <T> T controller(String name, Object... args);

    /** Returns a controller by type. */
    default <T> T controller(Class<T> type, Object... args) {
        return component(type, args);
    }

    /** Returns a model, view or controller by name, such as {@code "View::JSON"}. */
    <T> T component(String name, Object... args);

    /** Returns a model, view or controller by type. */
    <T> T component(Class<T> type, Object... args);

    /** Returns the response's charset, or {@code null} if it was cleared or is left to the container. */
    @Nullable
    Charset encoding();

    /**
     * Sets the charset of this response.
     *
     * @throws IllegalStateException if the headers were sent
     */
    void encoding(Charset charset);

    /** Stops a charset from being added to this response's content type. */
    void clearEncoding();

    /** Returns the authenticated user, or {@code null} if there is none. */
    @Nullable
    Principal user();

    /**
     * Returns the application's own user object, or {@code null} if nobody is authenticated: {@link #user()} itself, or
     * the principal inside Spring Security's {@code Authentication}.
     *
     * @throws IllegalStateException if the user is of another type
     */
    default <T> @Nullable T user(Class<T> type) {
        Object user = user();
        if (user != null && !type.isInstance(user)) {
            Method inner = ClassUtils.getMethodIfAvailable(user.getClass(), "getPrincipal");
            Object principal = inner == null
                    ? user
                    : ReflectionUtils.invokeMethod(
                            ClassUtils.getPubliclyAccessibleMethodIfPossible(inner, user.getClass()), user);
            Assert.state(
                    type.isInstance(principal),
                    () -> "The user is a " + ClassUtils.getDescriptiveType(principal) + ", not a " + type.getName());
            return type.cast(principal);
        }
        return type.cast(user);
    }

    /** Returns the attributes of the HTTP session. Only storing one creates the session. */
    Map<String, Object> session();

    /**
     * Returns Spring's flash attributes. What is put here reaches the request that follows the redirect, or without a
     * redirect the next request.
     */
    Map<String, Object> flash();

    /** Returns the log of the running action's controller. */
    Log log();

    /** Returns the application's configuration. */
    Environment config();

    /**
     * Has a task run when the request leaves this thread, whichever way: after the view and the exception handlers, or
     * when async handling starts. The task that was registered last runs first. One that throws is logged, and the
     * others run.
     *
     * @throws IllegalStateException if the request has left the calling thread, or was never dispatched on it
     */
    default void onExit(Runnable task) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement onExit");
    }
}
