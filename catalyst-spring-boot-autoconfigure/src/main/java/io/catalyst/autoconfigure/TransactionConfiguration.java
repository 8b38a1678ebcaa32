package io.catalyst.autoconfigure;

import io.catalyst.internal.dispatch.FlowSignal;
import io.catalyst.internal.dispatch.Transactions;
import io.catalyst.internal.transaction.ChainTransactions;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;
import org.springframework.transaction.annotation.AnnotationTransactionAttributeSource;
import org.springframework.transaction.interceptor.NoRollbackRuleAttribute;

/**
 * Makes {@code detach} and {@code go} commit the {@code @Transactional} methods that they leave, unless they are to
 * roll back. Offers the dispatcher one transaction for a chain.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.transaction.annotation.AnnotationTransactionAttributeSource")
final class TransactionConfiguration {

    @Bean
    static CommitOnDetach catalystCommitOnDetach(Environment environment) {
        // Binding all the properties would create beans ahead of the other post-processors.
        return new CommitOnDetach(Binder.get(environment)
                .bind("catalyst.transactions.on-detach", CatalystProperties.OnDetach.class)
                .orElse(CatalystProperties.OnDetach.COMMIT));
    }

    @Bean
    Transactions catalystChainTransactions(ConfigurableListableBeanFactory beans, CatalystProperties properties) {
        return new ChainTransactions(
                beans, properties.getTransactions().getOnDetach() == CatalystProperties.OnDetach.COMMIT);
    }

    /** It has priority, since the attribute source is created while ordinary post-processors still are. */
    record CommitOnDetach(CatalystProperties.OnDetach onDetach) implements BeanPostProcessor, PriorityOrdered {

        @Override
        public int getOrder() {
            return LOWEST_PRECEDENCE;
        }

        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (onDetach == CatalystProperties.OnDetach.COMMIT
                    && bean instanceof AnnotationTransactionAttributeSource source) {
                source.addDefaultRollbackRule(new NoRollbackRuleAttribute(FlowSignal.class));
            }
            return bean;
        }
    }
}
