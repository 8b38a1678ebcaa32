package io.catalyst.internal.transaction;

import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.dispatch.Transactions;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.interceptor.DelegatingTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.util.ClassUtils;

/** Opens the transaction that the interceptor in an endpoint's proxy would open, so that the interceptor joins it. */
public final class ChainTransactions implements Transactions {

    private final ConfigurableListableBeanFactory beans;
    private final boolean commitsOnDetach;

    /** Filled by the first request, since a scoped controller has no proxy to ask before then. */
    private final Map<BoundAction, Optional<Plan>> plans = new ConcurrentHashMap<>();

    private record Plan(Method method, TransactionAttribute attribute, PlatformTransactionManager manager) {}

    public ChainTransactions(ConfigurableListableBeanFactory beans, boolean commitsOnDetach) {
        this.beans = beans;
        this.commitsOnDetach = commitsOnDetach;
    }

    @Override
    public void adviseProxies(ActionRegistry registry) {
        UnitAdviser.install(
                beans,
                Stream.concat(registry.actions().stream(), registry.mappings().stream())
                        .map(action -> action.code().beanName())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    @Override
    public @Nullable Unit open(BoundAction endpoint, Supplier<Object> controller) {
        Optional<Plan> known = plans.get(endpoint);
        if (known == null) {
            known = Optional.ofNullable(plan(endpoint.code().method(), controller.get()));
            plans.put(endpoint, known);
        }
        Plan plan = known.orElse(null);
        return plan == null
                ? null
                : new OpenTransaction(plan.method(), plan.attribute(), plan.manager(), commitsOnDetach);
    }

    private @Nullable Plan plan(Method declared, @Nullable Object bean) {
        if (bean instanceof ScopedObject scoped) {
            return plan(declared, scoped.getTargetObject());
        }
        if (!(bean instanceof Advised proxy)) {
            return null;
        }
        Class<?> type = AopProxyUtils.ultimateTargetClass(bean);
        Method method = AopUtils.getMostSpecificMethod(declared, type);
        for (Advisor advisor : proxy.getAdvisors()) {
            Pointcut pointcut = UnitAdviser.pointcutOf(advisor);
            if (advisor.getAdvice() instanceof TransactionInterceptor interceptor
                    && pointcut.getClassFilter().matches(type)
                    && pointcut.getMethodMatcher().matches(method, type)) {
                return plan(method, type, interceptor);
            }
        }
        return plan(declared, AopProxyUtils.getSingletonTarget(bean));
    }

    private @Nullable Plan plan(Method method, Class<?> type, TransactionInterceptor interceptor) {
        TransactionAttributeSource source = interceptor.getTransactionAttributeSource();
        TransactionAttribute attribute = source == null ? null : source.getTransactionAttribute(method, type);
        if (attribute == null || attribute.getPropagationBehavior() != TransactionDefinition.PROPAGATION_REQUIRED) {
            return null;
        }
        return new Managers(interceptor, beans).of(attribute, type) instanceof PlatformTransactionManager manager
                ? new Plan(method, new Named(attribute, ClassUtils.getQualifiedMethodName(method, type)), manager)
                : null;
    }

    /** Chooses a manager by Spring's rules, which only a subclass may ask for. */
    private static final class Managers extends TransactionAspectSupport {

        Managers(TransactionInterceptor interceptor, BeanFactory beans) {
            setTransactionManager(interceptor.getTransactionManager());
            setBeanFactory(beans);
        }

        @Nullable
        TransactionManager of(TransactionAttribute attribute, Class<?> type) {
            return determineTransactionManager(attribute, type);
        }
    }

    /** Spring names a transaction after its method. */
    private static final class Named extends DelegatingTransactionAttribute {
        private static final long serialVersionUID = 1L;

        private final String name;

        Named(TransactionAttribute attribute, String method) {
            super(attribute);
            this.name = Objects.requireNonNullElse(attribute.getName(), method);
        }

        @Override
        public String getName() {
            return name;
        }
    }
}
