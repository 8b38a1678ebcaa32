package io.catalyst.internal.webmvc;

import io.catalyst.Action;
import io.catalyst.ActionRole;
import io.catalyst.Request;
import io.catalyst.internal.dispatch.ActionContext;
import io.catalyst.internal.dispatch.ActionMethod;
import io.catalyst.internal.dispatch.FlowSignal;
import io.catalyst.internal.routing.Signature;
import io.catalyst.internal.routing.Slot;
import io.catalyst.internal.text.QueryBuilder;
import io.catalyst.internal.text.Quoted;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;

/** Binds and calls one action's method. */
final class MethodInvoker implements ActionMethod {

    private final ActionSource source;
    private final Supplier<HandlerMethod> handler;
    private final Argument[] arguments;
    private final List<ActionRole> roles;
    private final boolean singleton;

    private volatile @Nullable Prepared prepared;

    /** What waits for the first call, because it needs the bean or would slow start-up. The bean is null if there is one for each request. */
    private record Prepared(
            MethodHandle call, @Nullable Object bean, ControllerMethods advice, boolean plain, Results results) {}

    MethodInvoker(
            ActionSource source,
            Supplier<HandlerMethod> handler,
            List<Argument> arguments,
            List<ActionRole> roles,
            boolean singleton) {
        this.source = source;
        this.handler = SingletonSupplier.of(handler);
        this.arguments = arguments.toArray(Argument[]::new);
        this.roles = roles;
        this.singleton = singleton;

        Results.check(source);
    }

    Signature signature() {
        List<Slot> slots = new ArrayList<>();
        Slot rest = null;
        for (Argument argument : arguments) {
            if (argument instanceof Argument.Positional positional) {
                slots.add(positional.slot());
            } else if (argument instanceof Argument.Rest varargs) {
                rest = varargs.element().slot();
            }
        }
        return new Signature(slots, rest, !roles.isEmpty() && roles.stream().anyMatch(MethodInvoker::hasSayInMatching));
    }

    private static boolean hasSayInMatching(ActionRole role) {
        return ClassUtils.getMethod(AopUtils.getTargetClass(role), "matches", Action.class, Request.class)
                        .getDeclaringClass()
                != ActionRole.class;
    }

    /** Returns the parameters that Spring's resolvers supply. */
    List<MethodParameter> resolvedParameters() {
        List<MethodParameter> parameters = new ArrayList<>(0);
        for (Argument argument : arguments) {
            if (argument instanceof Argument.Resolved resolved) {
                parameters.add(resolved.parameter());
            }
        }
        return parameters;
    }

    ActionSource source() {
        return source;
    }

    HandlerMethod handler() {
        return handler.get();
    }

    @Override
    public Method method() {
        return source.method();
    }

    @Override
    public String beanName() {
        return source.controller().beanName();
    }

    @Override
    public Class<?> controllerType() {
        return source.controller().type();
    }

    @Override
    public List<ActionRole> roles() {
        return roles;
    }

    @Override
    public boolean needs(String link) {
        return Stream.of(arguments)
                .anyMatch(each -> each instanceof Argument.Handed handed && link.equals(handed.link()));
    }

    @Override
    public @Nullable Object invoke(ActionContext context, List<?> values, boolean responds) throws Exception {
        ServletActionContext c = (ServletActionContext) context;
        Prepared ready = prepare(c);
        Object bean = ready.bean() != null ? ready.bean() : c.controllerFor(this);
        Object result =
                ready.plain() ? call(ready, bean, bind(c, values, null)) : invokeWithSpring(c, ready, bean, values);
        if (responds) {
            ready.results().respond(c, result);
        }
        return result;
    }

    private Prepared prepare(ServletActionContext c) {
        Prepared ready = prepared;
        if (ready == null) {
            Object bean = c.controllerFor(this);
            ControllerMethods advice = c.mvc().methodsOf(controllerType());
            boolean plain = Stream.of(arguments).noneMatch(Argument.Resolved.class::isInstance)
                    && !advice.touchesModel()
                    && !handler().shouldValidateArguments()
                    && !handler().shouldValidateReturnValue();
            ready = new Prepared(
                    handleFor(bean.getClass()), singleton ? bean : null, advice, plain, new Results(source, handler()));
            prepared = ready;
        }
        return ready;
    }

    /** A handle, unlike reflection, does not wrap each {@code detach} in an exception with a stack trace. */
    private MethodHandle handleFor(Class<?> beanClass) {
        Method method = invocableOn(beanClass);
        ReflectionUtils.makeAccessible(method);
        try {
            MethodHandle handle = MethodHandles.lookup().unreflect(method).asFixedArity();
            return handle.asType(handle.type().generic()).asSpreader(Object[].class, arguments.length);
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException(
                    "Cannot call " + source.declaration().origin(), closed);
        }
    }

    /** Returns the method to call on a bean of this class, or throws if the call would go past the bean's proxy. */
    Method invocableOn(Class<?> beanClass) {
        Method method = method();
        if (SpringProxy.class.isAssignableFrom(beanClass)
                && (Modifier.isPrivate(method.getModifiers()) || Modifier.isFinal(method.getModifiers()))) {
            throw source.declaration()
                    .fail(
                            "is private or final, but its controller is proxied, so it would run without its fields, transaction or security checks",
                            "Remove the modifier.");
        }
        Class<?> owner = method.getDeclaringClass();
        boolean visible = Modifier.isPublic(method.getModifiers())
                || Modifier.isProtected(method.getModifiers())
                || owner.getPackageName().equals(beanClass.getPackageName());
        if (SpringProxy.class.isAssignableFrom(beanClass) && !visible) {
            throw source.declaration()
                    .fail(
                            "is package-private in " + owner.getName()
                                    + ", but its controller is proxied in another package, so it would run without its fields, transaction or security checks",
                            "Make it protected or public.");
        }
        try {
            return MethodIntrospector.selectInvocableMethod(method, beanClass);
        } catch (IllegalStateException hidden) {
            throw source.declaration()
                    .fail(
                            "cannot be called through its controller's interface proxy",
                            "Set spring.aop.proxy-target-class=true.");
        }
    }

    private @Nullable Object invokeWithSpring(ServletActionContext c, Prepared ready, Object bean, List<?> values)
            throws Exception {
        MvcInvocation spring = new MvcInvocation(c, handler().createWithResolvedBean(), bean, ready.advice());
        @Nullable Object[] bound = bind(c, values, spring);
        spring.validateArguments(bound);
        Object result;
        try {
            result = call(ready, bean, bound);
        } catch (FlowSignal signal) {
            spring.complete(bound);
            throw signal;
        }
        spring.validateResult(result);
        spring.complete(bound);
        return result;
    }

    private static @Nullable Object call(Prepared ready, Object bean, @Nullable Object[] bound) throws Exception {
        try {
            return (Object) ready.call().invokeExact(bean, bound);
        } catch (Exception | Error thrown) {
            throw thrown;
        } catch (Throwable odd) {
            throw new UndeclaredThrowableException(odd);
        }
    }

    private @Nullable Object[] bind(ServletActionContext c, List<?> values, @Nullable MvcInvocation spring)
            throws Exception {
        @Nullable Object[] bound = new Object[arguments.length];
        int next = 0;
        for (int i = 0; i < bound.length; i++) {
            Argument argument = arguments[i];
            if (argument instanceof Argument.Facade facade) {
                bound[i] =
                        facade == Argument.Facade.CONTEXT ? c : facade == Argument.Facade.REQUEST ? c.req() : c.res();
            } else if (argument instanceof Argument.Positional positional) {
                boolean fromLink = next == values.size() && positional.slot().custom();
                bound[i] = convert(
                        positional,
                        fromLink
                                ? c.handed(null, positional.type())
                                : next < values.size() ? values.get(next++) : null);
            } else if (argument instanceof Argument.Handed handed) {
                bound[i] = isGiven(handed.type(), values, next, handed.link() == null)
                        ? values.get(next++)
                        : handedValue(c, handed);
            } else if (argument instanceof Argument.Rest rest) {
                Object array = Array.newInstance(rest.componentType(), values.size() - next);
                for (int j = 0; next < values.size(); j++) {
                    Array.set(array, j, convert(rest.element(), values.get(next++)));
                }
                bound[i] = array;
            } else if (argument instanceof Argument.Resolved resolved) {
                boolean given = isGiven(resolved.parameter().getParameterType(), values, next, false);
                bound[i] = given
                        ? values.get(next++)
                        : Objects.requireNonNull(spring).resolve(resolved);
            }
        }
        return bound;
    }

    /** Returns whether the next value is an object that {@code forward} gave for this type, and not a segment. */
    private static boolean isGiven(Class<?> type, List<?> values, int next, boolean unrouted) {
        return next < values.size()
                && type.isInstance(values.get(next))
                && (unrouted || !SegmentConversions.isSimple(values.get(next).getClass()));
    }

    private Object convert(Argument.Positional positional, @Nullable Object value) {
        if (value != null && !(value instanceof String) && positional.type().isInstance(value)) {
            return value;
        }
        Object converted = value == null ? null : positional.slot().conversion().convert(QueryBuilder.textOf(value));
        if (converted == null) {
            throw new IllegalArgumentException(
                    source.declaration().origin() + " was given " + (value == null ? "no arg" : Quoted.of(value))
                            + " for its parameter \"" + positional.type().getSimpleName() + " "
                            + positional.slot().name() + "\"");
        }
        return converted;
    }

    private Object handedValue(ServletActionContext c, Argument.Handed handed) {
        Object value = c.handed(handed.link(), handed.type());
        if (value != null) {
            return value;
        }
        throw new IllegalArgumentException(source.declaration().origin() + " needs a "
                + handed.type().getSimpleName() + ", but no link that ran returned one. Use visit to run its chain.");
    }
}
