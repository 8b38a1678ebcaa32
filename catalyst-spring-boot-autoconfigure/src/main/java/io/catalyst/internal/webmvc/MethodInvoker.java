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
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.ProblemDetail;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Binds and calls one action's method. */
final class MethodInvoker implements ActionMethod {

    private static final List<Class<?>> SPRING_RESULTS = List.of(
            HttpEntity.class,
            ProblemDetail.class,
            ModelAndView.class,
            ResponseBodyEmitter.class,
            StreamingResponseBody.class,
            DeferredResult.class,
            WebAsyncTask.class);

    private final ActionSource source;
    private final HandlerMethod handler;
    private final Argument[] arguments;
    private final List<ActionRole> roles;
    private final boolean singleton;
    private final boolean resolves;
    private final boolean writesResult;
    private final @Nullable ResponseStatus status;
    private volatile @Nullable Prepared prepared;

    /** What is known only once the bean exists. The bean is null if there is one for each request. */
    private record Prepared(MethodHandle call, @Nullable Object bean, ControllerMethods advice, boolean plain) {}

    MethodInvoker(
            ActionSource source,
            HandlerMethod handler,
            List<Argument> arguments,
            List<ActionRole> roles,
            boolean singleton) {
        this.source = source;
        this.handler = handler;
        this.arguments = arguments.toArray(Argument[]::new);
        this.roles = roles;
        this.singleton = singleton;
        this.resolves = arguments.stream().anyMatch(Argument.Resolved.class::isInstance);
        Class<?> returned = source.method().getReturnType();
        if (CompletionStage.class.isAssignableFrom(returned) || Callable.class.isAssignableFrom(returned)) {
            returned = ResolvableType.forMethodReturnType(source.method())
                    .getGeneric()
                    .toClass();
        }
        Class<?> result = returned;
        this.writesResult = SPRING_RESULTS.stream().anyMatch(type -> type.isAssignableFrom(result))
                || handler.hasMethodAnnotation(ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(controllerType(), ResponseBody.class);
        ResponseStatus own = handler.getMethodAnnotation(ResponseStatus.class);
        this.status =
                own != null ? own : AnnotatedElementUtils.findMergedAnnotation(controllerType(), ResponseStatus.class);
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
        return new Signature(slots, rest, roles.stream().anyMatch(MethodInvoker::hasSayInMatching));
    }

    private static boolean hasSayInMatching(ActionRole role) {
        return ClassUtils.getMethod(AopUtils.getTargetClass(role), "matches", Action.class, Request.class)
                        .getDeclaringClass()
                != ActionRole.class;
    }

    ActionSource source() {
        return source;
    }

    HandlerMethod handler() {
        return handler;
    }

    @Override
    public Method method() {
        return source.method();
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
        Object bean = ready.bean() != null ? ready.bean() : c.controllerFor(handler);
        Object result =
                ready.plain() ? call(ready, bean, bind(c, values, null)) : invokeWithSpring(c, ready, bean, values);
        if (responds && (writesResult || status != null)) {
            respond(c, result);
        }
        return result;
    }

    private Prepared prepare(ServletActionContext c) {
        Prepared ready = prepared;
        if (ready == null) {
            Object bean = c.controllerFor(handler);
            ControllerMethods advice = c.mvc().methodsOf(controllerType());
            boolean plain = !resolves
                    && !advice.touchesModel()
                    && !handler.shouldValidateArguments()
                    && !handler.shouldValidateReturnValue();
            ready = new Prepared(handleFor(bean.getClass()), singleton ? bean : null, advice, plain);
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
        try {
            return MethodIntrospector.selectInvocableMethod(method, beanClass);
        } catch (IllegalStateException hidden) {
            throw source.declaration()
                    .fail(
                            "is not on any interface of its controller's proxy",
                            "Set spring.aop.proxy-target-class=true, or declare it on an interface.");
        }
    }

    private @Nullable Object invokeWithSpring(ServletActionContext c, Prepared ready, Object bean, List<?> values)
            throws Exception {
        MvcInvocation spring = new MvcInvocation(c, handler.createWithResolvedBean(), bean, ready.advice());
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
                bound[i] = convert(positional, next < values.size() ? values.get(next++) : null);
            } else if (argument instanceof Argument.Handed handed) {
                boolean given = handed.link() == null
                        && next < values.size()
                        && handed.type().isInstance(values.get(next));
                bound[i] = given ? values.get(next++) : handedValue(c, handed);
            } else if (argument instanceof Argument.Rest rest) {
                Object array = Array.newInstance(rest.componentType(), values.size() - next);
                for (int j = 0; next < values.size(); j++) {
                    Array.set(array, j, convert(rest.element(), values.get(next++)));
                }
                bound[i] = array;
            } else {
                bound[i] = Objects.requireNonNull(spring).resolve((Argument.Resolved) argument);
            }
        }
        return bound;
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

    private void respond(ServletActionContext c, @Nullable Object result) {
        if (status != null) {
            c.res().status(status.code().value());
            if (StringUtils.hasText(status.reason())) {
                c.res()
                        .body(
                                null,
                                () -> c.res()
                                        .servletResponse()
                                        .sendError(
                                                status.code().value(), c.mvc().message(status.reason())));
                return;
            }
        }
        if (writesResult && result != null) {
            c.res().body(result, () -> c.writeWithSpring(result, handler));
        } else if (writesResult && !c.res().hasBody()) {
            c.res().body(null, () -> {});
        }
    }
}
