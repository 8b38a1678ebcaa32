package io.catalyst.internal.aop;

import io.catalyst.internal.dispatch.FlowSignal;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.StaticMethodMatcherPointcut;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.cache.interceptor.CacheEvictOperation;
import org.springframework.cache.interceptor.CacheInterceptor;

/**
 * Makes {@code detach} and {@code go} a normal return to the aspects around an action. The signal is held innermost in
 * the proxy's chain, and raised again outside it. An aspect that would take the stand-in for a real result sees the
 * signal instead: a cached null would turn a link's refusal into a pass for the next request.
 */
public final class DetachAdvice implements BeanPostProcessor {

    private static final String HELD = DetachAdvice.class.getName();

    /** By name, since their libraries are optional. */
    private static final Set<String> NEED_A_RESULT = Set.of(
            "org.springframework.cache.jcache.interceptor.JCacheInterceptor",
            "org.springframework.validation.beanvalidation.MethodValidationInterceptor");

    private static final String TRANSACTIONS = "org.springframework.transaction.interceptor.TransactionInterceptor";

    private final Set<String> controllers;

    private final BeanFactory beans;

    private final boolean rollsBack;

    private DetachAdvice(BeanFactory beans, Set<String> controllers, boolean rollsBack) {
        this.rollsBack = rollsBack;
        this.beans = beans;
        this.controllers = controllers;
    }

    /** Advises the controllers that exist and, after every other post-processor, those that are created later. */
    public static void install(ConfigurableListableBeanFactory beans, Set<String> controllers, boolean rollsBack) {
        DetachAdvice advice = new DetachAdvice(beans, controllers, rollsBack);
        beans.addBeanPostProcessor(advice);
        controllers.forEach(name -> advice.advise(beans.getSingleton(name)));
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Advised
                && controllers.contains(
                        ScopedProxyUtils.isScopedTarget(name) ? ScopedProxyUtils.getOriginalBeanName(name) : name)) {
            advise(bean);
        }
        return bean;
    }

    private void advise(@Nullable Object bean) {
        if (!(bean instanceof Advised proxy)
                || bean instanceof ScopedObject
                || proxy.isFrozen()
                || proxy.indexOf(Raise.INSTANCE) >= 0) {
            return;
        }
        advise(AopProxyUtils.getSingletonTarget(bean));
        Advisor[] advisors = proxy.getAdvisors();
        for (int i = advisors.length - 1; i >= 0; i--) {
            Advice advice = advisors[i].getAdvice();
            if (advice instanceof CacheInterceptor caching) {
                proxy.addAdvisor(i + 1, new DefaultPointcutAdvisor(new Stores(caching), Raise.INSTANCE));
                proxy.addAdvice(i, new Hold(new Evictions(caching, beans)));
            } else if (mustSeeSignal(advice.getClass())) {
                proxy.addAdvice(i + 1, Raise.INSTANCE);
                proxy.addAdvice(i, new Hold(null));
            }
        }
        proxy.addAdvice(new Hold(null));
        proxy.addAdvice(0, Raise.INSTANCE);
    }

    private boolean mustSeeSignal(@Nullable Class<?> advice) {
        return advice != null
                && (NEED_A_RESULT.contains(advice.getName())
                        || (rollsBack && advice.getName().equals(TRANSACTIONS))
                        || mustSeeSignal(advice.getSuperclass()));
    }

    /** Returns what an aspect sees as the result: nothing, in a form that it can unbox or filter. */
    private static @Nullable Object standIn(Class<?> type) {
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        if (type.isPrimitive()) {
            return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
        }
        return Stream.of(Optional.empty(), new ArrayList<>(), new TreeSet<>(), new TreeMap<>(), Stream.empty())
                .filter(empty -> type != Object.class && type.isInstance(empty))
                .findFirst()
                .orElse(null);
    }

    private record Hold(@Nullable Evictions skipped) implements MethodInterceptor, Serializable {

        @Override
        public @Nullable Object invoke(MethodInvocation call) throws Throwable {
            try {
                return call.proceed();
            } catch (FlowSignal signal) {
                ((ProxyMethodInvocation) call).setUserAttribute(HELD, signal);
                if (skipped != null) {
                    skipped.run(call);
                }
                return standIn(call.getMethod().getReturnType());
            }
        }
    }

    private enum Raise implements MethodInterceptor {
        INSTANCE;

        @Override
        public @Nullable Object invoke(MethodInvocation call) throws Throwable {
            Object result = call.proceed();
            if (((ProxyMethodInvocation) call).getUserAttribute(HELD) instanceof FlowSignal signal) {
                throw signal;
            }
            return result;
        }
    }

    /** Matches the methods whose result is put into a cache. */
    @SuppressWarnings("serial") // As serializable as the interceptor is.
    private static final class Stores extends StaticMethodMatcherPointcut implements Serializable {

        private final CacheInterceptor caching;

        Stores(CacheInterceptor caching) {
            this.caching = caching;
        }

        @Override
        public boolean matches(Method method, Class<?> type) {
            return Evictions.operations(caching, method, type)
                    .anyMatch(operation -> !(operation instanceof CacheEvictOperation));
        }
    }
}
