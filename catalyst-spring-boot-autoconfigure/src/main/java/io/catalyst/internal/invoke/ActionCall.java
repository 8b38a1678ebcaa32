package io.catalyst.internal.invoke;

import io.catalyst.internal.aop.Proxies;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.scan.ActionSource;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.method.support.ModelAndViewContainer;

/** An action on its bean as Spring calls a handler method, with validation, but with the arguments already bound. */
final class ActionCall extends InvocableHandlerMethod {

    private final MethodHandle handle;
    private final MvcSupport mvc;
    private final boolean kotlin;

    /** Takes no bean for a call that only describes the method, and is made {@link #on} one. */
    ActionCall(HandlerMethod method, @Nullable Object bean, Class<?> beanClass, MethodHandle handle, MvcSupport mvc) {
        super(new HandlerMethod(method, bean, false) {});
        this.handle = handle;
        this.mvc = mvc;
        this.kotlin =
                needsKotlin(method) && getBridgedMethod().getDeclaringClass().isAssignableFrom(beanClass);
        setMethodValidator(validates() ? mvc.validator() : null);
    }

    /**
     * Only Kotlin's reflection, which Spring calls, fills in defaults and boxes value classes, whose names it mangles.
     */
    private static boolean needsKotlin(HandlerMethod method) {
        return KotlinDetector.isKotlinReflectPresent()
                && KotlinDetector.isKotlinType(method.getMethod().getDeclaringClass())
                && (method.getMethod().getName().contains("-")
                        || Stream.of(method.getMethodParameters()).anyMatch(MethodParameter::isOptional));
    }

    /** Describes the method as one of its controller's class, which for a JDK proxy is not that of the bean. */
    static HandlerMethod describe(ActionSource source, MvcSupport mvc) {
        BeanFactory typed = new StaticListableBeanFactory() {
            @Override
            public Class<?> getType(String name) {
                return source.controller().type();
            }
        };
        return new HandlerMethod(source.controller().beanName(), typed, mvc.context(), source.method())
                .createWithValidateFlags();
    }

    /** A handle, unlike reflection, does not wrap each {@code detach} in an exception with a stack trace. */
    static MethodHandle handleFor(ActionSource source, Class<?> beanClass) {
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

    boolean validates() {
        return shouldValidateArguments() || shouldValidateReturnValue();
    }

    ActionCall on(Object bean, MvcSupport mvc) {
        return bean == getBean() ? this : new ActionCall(this, bean, bean.getClass(), handle, mvc);
    }

    @Override
    protected @Nullable Object[] getMethodArgumentValues(
            NativeWebRequest request, @Nullable ModelAndViewContainer model, @Nullable Object... bound) {
        return bound;
    }

    @Override
    protected @Nullable Object doInvoke(@Nullable Object... bound) throws Exception {
        return direct(getBean(), bound);
    }

    private @Nullable Object throughSpring(@Nullable Object[] bound) throws Exception {
        ReflectionUtils.makeAccessible(getBridgedMethod());
        return super.doInvoke(bound);
    }

    @Nullable
    Object direct(Object bean, @Nullable Object[] bound) throws Exception {
        if (kotlin) {
            return on(bean, mvc).throughSpring(bound);
        }
        try {
            return (Object) handle.invokeExact(bean, bound);
        } catch (Exception | Error thrown) {
            throw thrown;
        } catch (Throwable odd) {
            throw new UndeclaredThrowableException(odd);
        }
    }
}
