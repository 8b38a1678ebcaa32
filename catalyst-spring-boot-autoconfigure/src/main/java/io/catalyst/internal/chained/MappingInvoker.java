package io.catalyst.internal.chained;

import io.catalyst.ActionRole;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.dispatch.ActionContext;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.scan.ClassFiles;
import io.catalyst.internal.text.ValueText;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.MethodParameter;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;

/** The method of a chained mapping, as the endpoint of a flow. The application's adapter binds and calls it. */
public final class MappingInvoker extends MethodInvoker {
    private final Map<Method, List<Argument>> plans = new HashMap<>();

    /** Takes the plans of the method and of the model methods before it. */
    public MappingInvoker(
            ActionSource source,
            Supplier<HandlerMethod> handler,
            Map<Method, List<Argument>> plans,
            List<ActionRole> roles,
            boolean singleton,
            Supplier<ControllerMethods> controller,
            ValueText texts) {
        super(source, handler, Objects.requireNonNull(plans.get(source.method())), roles, singleton, controller, texts);
        plans.forEach((method, plan) ->
                declarationsOf(method, source.controller().type()).forEach(each -> this.plans.put(each, plan)));
    }

    /** Returns a method and those that it implements, since Spring calls an interface proxy by those. */
    static Set<Method> declarationsOf(Method method, Class<?> controller) {
        Set<Method> declarations = new HashSet<>(Set.of(method));
        for (Class<?> type : method.getDeclaringClass().isAssignableFrom(controller)
                ? ClassFiles.lineage(controller)
                : List.<Class<?>>of()) {
            Stream.of(ReflectionUtils.getDeclaredMethods(type))
                    .filter(each -> each.getName().equals(method.getName())
                            && BridgeMethodResolver.getMostSpecificMethod(each, controller)
                                    .equals(method))
                    .forEach(declarations::add);
        }
        return declarations;
    }

    /** Returns where a parameter of the method or of a model method comes from, or null if it is another method's. */
    @Nullable
    Argument planOf(MethodParameter parameter) {
        List<Argument> plan = plans.get(parameter.getMethod());
        return plan == null ? null : plan.get(parameter.getParameterIndex());
    }

    /** Only the method itself can say that it does without a link's value. */
    @Override
    public boolean takes(String link, boolean optional) {
        return (optional ? Stream.of(binder().arguments()) : plans.values().stream())
                .flatMap(List::stream)
                .map(each -> each instanceof Argument.Form form ? form.given() : each)
                .anyMatch(each -> each instanceof Argument.Handed value
                        && link.equals(value.link())
                        && value.optional() == optional);
    }

    @Override
    public @Nullable Object invoke(ActionContext c, List<?> values, boolean responds) throws Exception {
        ((MappingContext) c).callMethod();
        return null;
    }
}
