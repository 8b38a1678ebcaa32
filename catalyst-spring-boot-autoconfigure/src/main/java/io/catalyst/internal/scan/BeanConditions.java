package io.catalyst.internal.scan;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.env.Environment;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Asks the conditions that a scan leaves to Spring's pass over the configuration, such as {@code @ConditionalOnBean}.
 */
record BeanConditions(ConfigurableListableBeanFactory beans) implements ConditionContext {

    boolean allow(Class<?> type) {
        AnnotationMetadata metadata = AnnotationMetadata.introspect(type);
        return metadata.getAnnotations().stream(Conditional.class)
                .flatMap(each -> Stream.of(each.synthesize().value()))
                .<Condition>map(BeanUtils::instantiateClass)
                .filter(each -> each instanceof ConfigurationCondition phased
                        && phased.getConfigurationPhase() == ConfigurationCondition.ConfigurationPhase.REGISTER_BEAN)
                .allMatch(each -> each.matches(this, metadata));
    }

    @Override
    public BeanDefinitionRegistry getRegistry() {
        return (BeanDefinitionRegistry) beans;
    }

    @Override
    public ConfigurableListableBeanFactory getBeanFactory() {
        return beans;
    }

    @Override
    public Environment getEnvironment() {
        return beans.getBean(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME, Environment.class);
    }

    @Override
    public ResourceLoader getResourceLoader() {
        return new DefaultResourceLoader(getClassLoader());
    }

    @Override
    public @Nullable ClassLoader getClassLoader() {
        return beans.getBeanClassLoader();
    }
}
