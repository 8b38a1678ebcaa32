package io.catalyst.internal.transaction;

import java.util.Set;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.util.Assert;

/**
 * Has a controller's proxy end a chain's transaction where Spring's interceptor would have ended its own. The flow
 * would be too late: aspects outside the interceptor expect a commit, and Spring's adapter writes a body at once.
 */
final class UnitAdviser implements BeanPostProcessor {

    private static final String CLAIMED = UnitAdviser.class.getName();

    private final Set<String> controllers;

    private UnitAdviser(Set<String> controllers) {
        this.controllers = controllers;
    }

    /** Advises the controllers that exist and, after every other post-processor, those that are created later. */
    static void install(ConfigurableListableBeanFactory beans, Set<String> controllers) {
        beans.addBeanPostProcessor(new UnitAdviser(controllers));
        controllers.forEach(name -> advise(name, beans.getSingleton(name)));
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Advised
                && controllers.contains(
                        ScopedProxyUtils.isScopedTarget(name) ? ScopedProxyUtils.getOriginalBeanName(name) : name)) {
            advise(name, bean);
        }
        return bean;
    }

    private static void advise(String name, @Nullable Object bean) {
        if (!(bean instanceof Advised proxy) || bean instanceof ScopedObject || proxy.indexOf(Place.OUTERMOST) >= 0) {
            return;
        }
        advise(name, AopProxyUtils.getSingletonTarget(bean));
        for (Advisor advisor : proxy.getAdvisors()) {
            if (advisor.getAdvice() instanceof TransactionInterceptor) {
                Assert.state(
                        !proxy.isFrozen(),
                        () -> "The proxy of " + name
                                + " is frozen, so it cannot end a chain's transaction. Set catalyst.transactions.scope=action.");
                Pointcut methods = pointcutOf(advisor);
                int index = proxy.indexOf(advisor);
                proxy.addAdvisor(index + 1, new DefaultPointcutAdvisor(methods, Place.INSIDE));
                proxy.addAdvisor(index, new DefaultPointcutAdvisor(methods, Place.OUTSIDE));
                proxy.addAdvisor(0, new DefaultPointcutAdvisor(methods, Place.OUTERMOST));
            }
        }
    }

    static Pointcut pointcutOf(Advisor advisor) {
        return advisor instanceof PointcutAdvisor some ? some.getPointcut() : Pointcut.TRUE;
    }

    private static @Nullable OpenTransaction awaiting(MethodInvocation call) {
        return ((ProxyMethodInvocation) call).getUserAttribute(CLAIMED) instanceof OpenTransaction open
                        && open.awaitsInterceptor()
                ? open
                : null;
    }

    /** The advice at each place, as seen from Spring's interceptor. */
    private enum Place implements MethodInterceptor {
        /**
         * Knows the endpoint's call, and ends the transaction if a cache or a check keeps the call from the
         * interceptor.
         */
        OUTERMOST {
            @Override
            public @Nullable Object invoke(MethodInvocation call) throws Throwable {
                OpenTransaction open = OpenTransaction.claim(call);
                if (open == null) {
                    return call.proceed();
                }
                ((ProxyMethodInvocation) call).setUserAttribute(CLAIMED, open);
                return open.endAfter(call);
            }
        },
        OUTSIDE {
            @Override
            public @Nullable Object invoke(MethodInvocation call) throws Throwable {
                OpenTransaction open = awaiting(call);
                return open == null ? call.proceed() : open.endAfter(call);
            }
        },
        INSIDE {
            @Override
            public @Nullable Object invoke(MethodInvocation call) throws Throwable {
                OpenTransaction open = awaiting(call);
                if (open != null) {
                    open.joinedAs(TransactionAspectSupport.currentTransactionStatus());
                }
                return call.proceed();
            }
        }
    }
}
