package io.catalyst.internal.check;

import io.catalyst.Context;
import io.catalyst.Response;
import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.ResultTypes;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.routing.Route;
import io.catalyst.view.RenderView;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.asm.Type;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;

/** Finds what an action leaves for later, and nothing later uses: a guard's string, the model or the stash. */
final class UnusedValues {

    private static final String[] RUNS_MORE = {"forward", "detach", "visit", "go", "view"};
    private static final Set<String> NO_ANSWER = Set.of("status", "header", "contentType", "cookie");

    private final ActionRegistry registry;
    private final ResultTypes results;
    private final MethodCodes codes;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<BoundAction, List<Route>> routes = new HashMap<>();

    private UnusedValues(ActionRegistry registry, ResultTypes results, MethodCodes codes) {
        this.registry = registry;
        this.results = results;
        this.codes = codes;
    }

    /** Takes whether this is a test slice, which may lack the children that use what a link leaves. */
    static List<Problem> of(ActionRegistry registry, ResultTypes results, MethodCodes codes, boolean slice) {
        UnusedValues unused = new UnusedValues(registry, results, codes);
        for (BoundAction action : registry.actions()) {
            Method method = action.code().method();
            if (action.isUnported() || (slice && action.spec().declaration().isLink())) {
                continue;
            }
            if (method.getReturnType() == String.class
                    && action.spec().declaration().isGuard()) {
                unused.checkString(action);
            }
            if (Actions.hasParameter(method, Actions::isModel)) {
                unused.checkModel(action);
            }
            if (method.getReturnType() == void.class && takesContext(action)) {
                unused.checkStash(action);
            }
        }
        return unused.problems;
    }

    private void checkString(BoundAction guard) {
        if (((MethodInvoker) guard.code()).handsOn()
                || !guard.code().roles().isEmpty()
                || guard.annotation(ModelAttribute.class) != null
                || isUsed(guard, route -> after(guard, route).stream().limit(1).anyMatch(this::readsState))) {
            return;
        }
        boolean link = guard.spec().declaration().isLink();
        warn(
                guard,
                "returns a String that nothing takes, and a string does not stop the request",
                (link ? "Take it in a child with @From(\"" + guard.name() + "\"), or return" : "Return")
                        + " a boolean, a ResponseEntity or a ModelAndView to refuse.");
    }

    private boolean readsState(BoundAction action) {
        return !action.code().roles().isEmpty()
                || (takesContext(action) && codes.of(action).mayAskContext("state"));
    }

    private void checkModel(BoundAction action) {
        if (!isUsed(action, route -> usesModel(action, route))
                && codes.of(action).calls(UnusedValues::addsToModel)) {
            warn(
                    action,
                    "fills a Model that nothing renders",
                    "Return a ModelAndView with the view's name, or render it in an @End with @ActionClass(RenderView.class), outside a @RestController.");
        }
    }

    private static boolean addsToModel(MethodCode.Call call) {
        return call.owner().startsWith("org/springframework/ui/")
                && Stream.of("add", "put", "merge").anyMatch(call.name()::startsWith);
    }

    private boolean usesModel(BoundAction writer, Route route) {
        boolean written = isWritten(registry.of(route.endpoint()));
        List<BoundAction> later = after(writer, route);
        return later.stream().anyMatch(UnusedValues::readsModel)
                || Stream.concat(Stream.of(writer), later.stream()).anyMatch(action -> mayRender(action, written));
    }

    private static boolean readsModel(BoundAction action) {
        return Actions.hasParameter(action.code().method(), type -> Actions.isModel(type) || type == Map.class)
                || Actions.source(action).parameters().stream()
                        .anyMatch(each -> each.hasParameterAnnotation(ModelAttribute.class));
    }

    /** An endpoint's result that is neither written nor a view has a warning of its own, and so counts as a use. */
    private boolean mayRender(BoundAction action, boolean written) {
        Class<?> type = action.code().method().getReturnType();
        Class<?> held = LinkValues.typeOf(Actions.source(action)).toClass();
        boolean view = Stream.of(ModelAndView.class, View.class)
                .anyMatch(each -> each.isAssignableFrom(held) || held.isAssignableFrom(each));
        return view
                || results.isLater(type)
                || (type != void.class && !action.spec().declaration().isGuard() && !isConverted(action))
                || action.code().roles().stream().anyMatch(role -> !written || role.getClass() != RenderView.class)
                || AnnotatedElementUtils.hasAnnotation(action.code().controllerType(), SessionAttributes.class)
                || (takesContext(action) && codes.of(action).mayAskContext(RUNS_MORE));
    }

    private static boolean isConverted(BoundAction action) {
        return HttpEntity.class.isAssignableFrom(action.code().method().getReturnType())
                || action.annotation(ResponseBody.class) != null
                || AnnotatedElementUtils.hasAnnotation(action.code().controllerType(), ResponseBody.class);
    }

    private void checkStash(BoundAction endpoint) {
        BoundAction end = registry.endOf(endpoint);
        if (end == null
                || end.code().roles().size() != 1
                || end.code().roles().get(0).getClass() != RenderView.class
                || !endpoint.code().roles().isEmpty()
                || registry.table().routesOf(endpoint.spec()).isEmpty()
                || !isWritten(endpoint)) {
            return;
        }
        MethodCode code = codes.of(endpoint);
        boolean answers = code.mayAskContext(RUNS_MORE)
                || code.calls(call ->
                        call.passes(Response.class) || (call.isOn(Response.class) && !NO_ANSWER.contains(call.name())));
        boolean read = takesContext(end)
                && (codes.of(end).mayAskContext("stash") || codes.of(end).mayAskContext(RUNS_MORE));
        if (fillsStash(code) && !answers && !read) {
            warn(
                    endpoint,
                    "fills the stash, but under @RestController or @ResponseBody a void method answers with an empty body, so RenderView renders nothing",
                    "Return the value, or use @CatalystController and put @ResponseBody only on the methods that return their body.");
        }
    }

    private static boolean fillsStash(MethodCode code) {
        boolean puts = code.calls(call -> call.isOn(Map.class) && call.name().startsWith("put"));
        return code.calls(call -> call.isOn(Context.class)
                && call.name().equals("stash")
                && (Type.getArgumentCount(call.descriptor()) == 2
                        || (puts && call.descriptor().startsWith("()"))));
    }

    private boolean isWritten(BoundAction endpoint) {
        return results.isWritten(Actions.source(endpoint).annotated().getReturnType());
    }

    private static boolean takesContext(BoundAction action) {
        return Actions.hasParameter(action.code().method(), Context.class::equals);
    }

    /** Nothing is known of an action that no route runs, so its value counts as used. */
    private boolean isUsed(BoundAction action, Predicate<Route> uses) {
        if (registry.mappings().stream()
                .anyMatch(mapping -> registry.guardsOf(mapping).contains(action))) {
            return true; // Its model has the value.
        }
        if (routes.isEmpty()) {
            for (Route route : registry.table().routes()) {
                registry.flowOf(route)
                        .forEach(each -> routes.computeIfAbsent(each, key -> new ArrayList<>())
                                .add(route));
            }
        }
        List<Route> own = routes.get(action);
        return own == null || own.stream().anyMatch(route -> !registry.isPorted(route) || uses.test(route));
    }

    private List<BoundAction> after(BoundAction action, Route route) {
        List<BoundAction> flow = registry.flowOf(route);
        return flow.subList(flow.indexOf(action) + 1, flow.size());
    }

    private void warn(BoundAction action, String fault, String remedy) {
        problems.add(Warning.UNUSED_RESULT.of(Actions.origin(action), fault, remedy));
    }
}
