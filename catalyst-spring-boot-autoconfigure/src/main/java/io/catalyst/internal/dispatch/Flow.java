package io.catalyst.internal.dispatch;

import io.catalyst.ActionRole;
import io.catalyst.LinkNotFoundException;
import io.catalyst.internal.routing.Match;
import io.catalyst.internal.routing.Route;
import io.catalyst.internal.text.ValueText;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Catalyst's order of actions for one request, and the state that it keeps. */
final class Flow {

    private final ActionContext c;
    private final CallStack stack;
    private final ValueText texts;
    private final @Nullable Transactions transactions;
    private Frame frame;
    private Arguments args;
    private BoundAction running;
    private @Nullable Object state;
    private @Nullable List<Throwable> errors;
    private @Nullable IdentityHashMap<Throwable, BoundAction> throwers;
    private @Nullable Exception lastThrown;
    private @Nullable Handed handed;
    private @Nullable HttpStatus refusal;
    private boolean guarding;

    /** A value that a link returned, in a list that leads back through the earlier ones. */
    private record Handed(
            BoundAction link,
            Object value,
            List<String> captures,
            @Nullable Handed earlier) {}

    private enum Phase {
        ACTION,
        END
    }

    Flow(Dispatcher dispatcher, ActionContext c, BoundAction endpoint, Match match) {
        this.c = c;
        this.texts = dispatcher.texts();
        this.transactions = dispatcher.transactions();
        this.stack = new CallStack(dispatcher, c);
        this.running = endpoint;
        this.args = Arguments.ofText(match.args());
        List<BoundAction> links = match.route().kind() == Route.Kind.CHAINED ? running.boundLinks() : List.of();
        this.frame = new Frame(running, links, match.captures(), args, match.values());
    }

    /** Runs the request's own flow. Only an HTTP exception leaves it. */
    void run() throws Exception {
        if (runOutermost(Phase.ACTION) && !c.hasReachedMapping()) {
            runOutermost(Phase.END);
        }
    }

    /** Returns false if a {@code go} has finished the request. */
    private boolean runOutermost(Phase phase) throws Exception {
        try {
            runPhase(phase);
        } catch (FlowSignal signal) {
            state = null;
            return !signal.isGo();
        } catch (ForwardLoopException loop) {
            error(loop);
        } catch (StackOverflowError overflow) {
            ForwardLoopException loop = new ForwardLoopException("The stack overflowed in " + frame.endpoint()
                    + " before catalyst.limits.forward-depth was reached");
            loop.initCause(overflow);
            error(loop);
        }
        return true;
    }

    private void runPhase(Phase phase) throws Exception {
        Hooks hooks = frame.endpoint().hooks();
        if (phase == Phase.END) {
            if (hooks.end() != null) {
                if (hasErrors()) {
                    c.withdrawOutput();
                }
                step(hooks.end(), args.values(), false);
            }
            return;
        }
        if (transactions == null) {
            runChain(null);
        } else {
            runInTransaction(transactions);
        }
    }

    private void runChain(Transactions.@Nullable Unit unit) throws Exception {
        if (passesGuards(frame.endpoint().hooks())) {
            if (unit != null) {
                unit.reachEndpoint();
            }
            step(frame.endpoint(), frame.endpointValues(), true);
        }
    }

    private void runInTransaction(Transactions source) throws Exception {
        BoundAction endpoint = frame.endpoint();
        Transactions.Unit unit;
        try {
            unit = source.open(endpoint, () -> c.controllerOf(endpoint.code()));
        } catch (RuntimeException failure) {
            error(failure);
            return;
        }
        if (unit == null) {
            runChain(null);
            return;
        }
        List<Throwable> earlier = errors();
        try {
            runChain(unit);
        } catch (Throwable thrown) {
            close(unit, earlier, thrown);
            throw thrown;
        }
        close(unit, earlier, null);
    }

    /** As in Spring, a failure to commit or roll back takes the place of what stopped the flow. */
    private void close(Transactions.Unit unit, List<Throwable> earlier, @Nullable Throwable leaving) {
        List<Throwable> recorded =
                errors().stream().filter(error -> !earlier.contains(error)).toList();
        try {
            unit.close(Stream.concat(recorded.stream(), Stream.ofNullable(leaving))
                    .map(this::asThrown)
                    .toList());
        } catch (RuntimeException failure) {
            if (leaving != null && !(leaving instanceof FlowSignal)) {
                throw failure;
            }
            if (errors != null) {
                errors.removeAll(recorded);
            }
            error(failure);
        }
    }

    /** Rollback rules see a checked exception from under a forward as its caller did: unchecked. */
    private Throwable asThrown(Throwable error) {
        return lastThrown != null && unwrap(lastThrown).equals(error) ? lastThrown : error;
    }

    private boolean passesGuards(Hooks hooks) throws Exception {
        boolean outer = guarding;
        guarding = true;
        try {
            BoundAction begin = hooks.begin();
            boolean answered = begin != null && step(begin, args.values(), false) && hasAnswered(begin);
            return !answered && !hasErrors() && runAutos(hooks.autos()) && !hasErrors() && runLinks();
        } finally {
            guarding = outer;
        }
    }

    private boolean runAutos(List<BoundAction> autos) throws Exception {
        for (int i = 0; i < autos.size(); i++) {
            BoundAction auto = autos.get(i);
            if (!step(auto, args.values(), false) || hasAnswered(auto)) {
                return false;
            }
            boolean nothing = state == null ? !auto.returnsVoid() : state.equals(Optional.empty());
            if (Objects.equals(unwrappedState(), false)
                    || (nothing && !auto.code().declaresResponse(c))) {
                return refuse(auto, HttpStatus.FORBIDDEN);
            }
        }
        return true;
    }

    private boolean runLinks() throws Exception {
        List<BoundAction> links = frame.links();
        int start = 0;
        for (int i = 0; i < links.size(); i++) {
            BoundAction link = links.get(i);
            int end = Math.min(start + link.spec().captures(), frame.captures().size());
            args = Arguments.ofText(frame.captures().subList(start, end));
            try {
                step(link, frame.values().subList(start, end), false);
            } finally {
                args = frame.args();
            }
            if (hasAnswered(link) || hasErrors()) {
                return false;
            }
            if (link.returnsBoolean() && !Objects.equals(state, true)) {
                return refuse(link, HttpStatus.NOT_FOUND);
            }
            if (!link.returnsVoid()) {
                handOn(link, frame.captures().subList(start, end));
            }
            start = end;
        }
        return true;
    }

    /** A long form leaves the response as it stands, as in Catalyst. */
    private boolean refuse(BoundAction guard, HttpStatus status) {
        refusal = guard.spec().declaration().traits().shortForm() ? status : null;
        return false;
    }

    /** Returns the status that a guard's {@code false} stands for, or null if there was none. */
    @Nullable
    HttpStatus refusal() {
        return refusal;
    }

    private boolean hasAnswered(BoundAction guard) {
        Object value = unwrappedState();
        return (value != null && !guard.returnsBoolean() && guard.code().answers(c, value))
                || (frame.endpoint().mapped() != null && c.isRefused()); // Spring would write over that answer.
    }

    private @Nullable Object unwrappedState() {
        return state instanceof Optional<?> optional ? optional.orElse(null) : state;
    }

    private void handOn(BoundAction link, List<String> captures) {
        Object value = unwrappedState();
        if (value != null) {
            handed = new Handed(link, value, captures, handed);
        } else if (frame.endpoint()
                .isStoppedBy(link, state != null && !link.code().declaresResponse(c))) {
            LinkNotFoundException missing = new LinkNotFoundException(link, captures);
            blame(missing, link);
            throw missing;
        }
    }

    /** Runs one action of the flow. Returns false if it threw, and records what it threw. */
    private boolean step(BoundAction action, List<?> values, boolean responds) throws Exception {
        try {
            state = execute(action, values, responds);
            return true;
        } catch (Exception thrown) {
            lastThrown = thrown;
            Exception failure = (Exception) unwrap(thrown);
            if (failure instanceof ForwardLoopException || HttpExceptions.includes(failure)) {
                throw failure;
            }
            state = null;
            error(failure);
            return false;
        }
    }

    private @Nullable Object execute(BoundAction action, List<?> values, boolean responds) throws Exception {
        BoundAction caller = running;
        running = action;
        try {
            return stack.call(action.privatePath(), () -> invoke(action, 0, values, responds));
        } catch (Exception failure) {
            blame(unwrap(failure), action);
            throw failure;
        } finally {
            running = caller;
        }
    }

    private @Nullable Object invoke(BoundAction action, int role, List<?> values, boolean responds) throws Exception {
        List<ActionRole> roles = action.code().roles();
        return role == roles.size()
                ? action.code().invoke(c, values, responds)
                : roles.get(role).execute(action, c, new ActionRole.Invocation() {
                    @Override
                    public @Nullable Object proceed() throws Exception {
                        return invoke(action, role + 1, values, responds);
                    }

                    @Override
                    public @Nullable Object proceed(List<?> others) throws Exception {
                        Arguments own = args;
                        args = Arguments.of(others);
                        try {
                            return invoke(action, role + 1, valuesFor(action, args), responds);
                        } finally {
                            args = own;
                        }
                    }
                });
    }

    /** The parameters of a Regex action take its groups ahead of the args. */
    private List<?> valuesFor(BoundAction action, Arguments given) {
        return action.spec().groupSlots() == 0 ? given.values() : Arguments.concat(frame.captures(), given.values());
    }

    @Nullable
    Object forward(BoundAction action, Arguments given, boolean responds) {
        return withArgs(given, () -> execute(action, valuesFor(action, given), responds));
    }

    /** Forwards to code that is not an action. */
    @Nullable
    Object forward(String name, Arguments given, ActionRole.Invocation code) {
        return withArgs(given, () -> stack.call(name, code));
    }

    private @Nullable Object withArgs(Arguments given, ActionRole.Invocation target) {
        Arguments own = args;
        args = given;
        try {
            Object value = target.proceed();
            state = hasErrors() ? null : value;
            return state;
        } catch (Exception failure) {
            throw unchecked(failure);
        } finally {
            args = own;
        }
    }

    /** Takes whether the caller goes on, and so has the last word on the response. */
    void visit(BoundAction target, List<?> captures, Arguments given, boolean returns) {
        HttpStatus ownRefusal = refusal;
        Frame ownFrame = frame;
        Arguments ownArgs = args;
        Handed ownHanded = handed;
        List<Object> values = Arguments.concat(captures, given.values());
        frame = new Frame(target, target.boundLinks(), Arguments.textOf(captures, texts::of), given, values);
        args = given;
        Runnable back = () -> {};
        if (!target.boundRoutes().isEmpty()) {
            handed = null;
            back = c.enterVisit(variablesOf(frame));
        }
        try {
            runPhase(Phase.ACTION);
            runPhase(Phase.END);
            back = returns ? back : () -> {}; // What is written after a go belongs to its target.
        } catch (Exception failure) {
            throw unchecked(failure);
        } finally {
            frame = ownFrame;
            args = ownArgs;
            handed = ownHanded;
            refusal = returns ? ownRefusal : refusal;
            back.run();
        }
    }

    private Map<String, String> variablesOf(Frame visited) {
        List<Route> routes = visited.endpoint().boundRoutes();
        Route route = routes.stream()
                .filter(each -> each.kind() == Route.Kind.CHAINED)
                .findFirst()
                .orElse(routes.get(0));
        return route.variables(visited.captures(), visited.args().text(texts));
    }

    /** Carries a checked exception up through the caller as a proxy would, so that its transaction rolls back. */
    static RuntimeException unchecked(Exception failure) {
        return failure instanceof RuntimeException runtime ? runtime : new UndeclaredThrowableException(failure);
    }

    static Throwable unwrap(Throwable thrown) {
        return thrown instanceof UndeclaredThrowableException && thrown.getCause() instanceof Exception cause
                ? unwrap(cause)
                : thrown;
    }

    @Nullable
    Object handed(@Nullable String link, Class<?> type, boolean only) {
        Object nearest = null;
        for (Handed each = handed; each != null; each = each.earlier()) {
            if (type.isInstance(each.value())) {
                if (each.link().privatePath().equals(link)) {
                    return each.value();
                }
                nearest = nearest != null ? nearest : each.value();
            }
        }
        return only ? null : nearest;
    }

    /** Returns what the links have handed on, under their names. A boolean only lets the request pass. */
    Map<String, Object> linkValues() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Handed each = handed; each != null; each = each.earlier()) {
            if (!each.link().returnsBoolean()) {
                values.putIfAbsent(each.link().name(), each.value());
            }
        }
        return values;
    }

    /**
     * Returns the captures that a link's value stands for in a URL, or null. A value with a text of its own stands for
     * them only in a link to a child of that link.
     *
     * @param chain the links of the URL's action
     */
    @Nullable
    List<String> capturesOf(Object value, List<BoundAction> chain) {
        List<String> elsewhere = null;
        for (Handed each = handed; each != null; each = each.earlier()) {
            if (each.value() == value) {
                if (chain.contains(each.link()) && !each.captures().isEmpty()) {
                    return each.captures();
                }
                elsewhere = each.captures(); // A later link that returns the same object only checks it.
            }
        }
        return elsewhere == null || texts.hasOwnText(value) ? null : elsewhere;
    }

    boolean isHanded(Object value) {
        return Stream.iterate(handed, Objects::nonNull, Handed::earlier).anyMatch(each -> each.value() == value);
    }

    void error(Throwable error) {
        if (errors == null) {
            errors = new ArrayList<>(2);
        }
        if (!errors.contains(error)) {
            errors.add(error);
            blame(error, running);
            c.errorRecorded(error);
        }
    }

    /** The innermost action comes first. */
    private void blame(Throwable error, BoundAction action) {
        throwers = throwers != null ? throwers : new IdentityHashMap<>(2);
        throwers.putIfAbsent(error, action);
    }

    @Nullable
    BoundAction throwerOf(Throwable error) {
        return throwers == null ? null : throwers.get(error);
    }

    List<Throwable> errors() {
        return errors == null ? List.of() : List.copyOf(errors);
    }

    boolean hasErrors() {
        return errors != null;
    }

    void clearErrors() {
        errors = null;
    }

    boolean isGuarding() {
        return guarding;
    }

    Frame frame() {
        return frame;
    }

    Arguments args() {
        return args;
    }

    BoundAction running() {
        return running;
    }

    @Nullable
    Object state() {
        return state;
    }
}
