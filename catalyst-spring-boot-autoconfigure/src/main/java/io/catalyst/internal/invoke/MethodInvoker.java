package io.catalyst.internal.invoke;

import io.catalyst.Action;
import io.catalyst.ActionRole;
import io.catalyst.Request;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.ControllerMethods;
import io.catalyst.internal.dispatch.ActionContext;
import io.catalyst.internal.dispatch.ActionMethod;
import io.catalyst.internal.dispatch.FlowSignal;
import io.catalyst.internal.routing.Signature;
import io.catalyst.internal.scan.ActionSource;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;

/** Binds and calls one action's method. */
public final class MethodInvoker implements ActionMethod {

    private final ActionSource source;
    private final Supplier<HandlerMethod> handler;
    private final ArgumentBinder binder;
    private final List<ActionRole> roles;
    private final boolean singleton;
    private volatile @Nullable Prepared prepared;

    /**
     * What waits for the first call, because it needs the bean or would slow start-up. The bean is null if there is one
     * for each request.
     */
    private record Prepared(
            MethodHandle call, @Nullable Object bean, ControllerMethods advice, boolean plain, Results results) {}

    public MethodInvoker(
            ActionSource source,
            Supplier<HandlerMethod> handler,
            List<Argument> arguments,
            List<ActionRole> roles,
            boolean singleton) {
        this.source = source;
        this.handler = SingletonSupplier.of(handler);
        this.binder = new ArgumentBinder(source.declaration().origin(), arguments);
        this.roles = roles;
        this.singleton = singleton;
        Results.check(source);
    }

    public Signature signature() {
        return binder.signature(!roles.isEmpty() && roles.stream().anyMatch(MethodInvoker::hasSayInMatching));
    }

    private static boolean hasSayInMatching(ActionRole role) {
        return ClassUtils.getMethod(AopUtils.getTargetClass(role), "matches", Action.class, Request.class)
                        .getDeclaringClass()
                != ActionRole.class;
    }

    public ArgumentBinder binder() {
        return binder;
    }

    public ActionSource source() {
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
        return binder.needs(link);
    }

    @Override
    public @Nullable Object invoke(ActionContext context, List<?> values, boolean responds) throws Exception {
        ServletActionContext c = (ServletActionContext) context;
        Prepared ready = prepare(c);
        Object bean = ready.bean() != null ? ready.bean() : c.controllerFor(this);
        Object result = ready.plain()
                ? call(ready, bean, binder.bind(c, values, null))
                : invokeWithSpring(c, ready, bean, values);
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
            boolean plain = binder.resolvedParameters().isEmpty()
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
        Method method = Proxies.invocableOn(beanClass, source);
        ReflectionUtils.makeAccessible(method);
        try {
            MethodHandle handle = MethodHandles.lookup().unreflect(method).asFixedArity();
            return handle.asType(handle.type().generic()).asSpreader(Object[].class, method.getParameterCount());
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException(
                    "Cannot call " + source.declaration().origin(), closed);
        }
    }

    private @Nullable Object invokeWithSpring(ServletActionContext c, Prepared ready, Object bean, List<?> values)
            throws Exception {
        // Spring would create another instance of a prototype.
        HandlerMethod onBean =
                singleton ? handler().createWithResolvedBean() : new HandlerMethod(handler(), bean, false) {};
        MvcInvocation spring = new MvcInvocation(c, onBean, ready.advice());
        @Nullable Object[] bound = binder.bind(c, values, spring);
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
}
