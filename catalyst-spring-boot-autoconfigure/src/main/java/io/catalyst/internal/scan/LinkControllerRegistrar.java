package io.catalyst.internal.scan;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** Adds to a test slice the controllers of the links that its own controllers are chained to. */
public record LinkControllerRegistrar(Environment environment, Map<String, ControllerSettings> settings)
        implements BeanFactoryPostProcessor, Ordered {

    /** After the test's bean overrides, so that a mock of a parent counts as that parent, whatever its name. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        if (!AutoConfigurationPackages.has(beans) || !(beans instanceof BeanDefinitionRegistry registry)) {
            return;
        }
        Supplier<AbsentControllers> absent = SingletonSupplier.of(
                () -> new AbsentControllers(beans, AutoConfigurationPackages.get(beans), settings));
        Set<ControllerBean> added = new HashSet<>();
        int before;
        do {
            before = added.size();
            for (ActionSource orphan : ControllerScanner.orphansIn(beans, settings)) {
                List<ControllerBean> owners =
                        absent.get().declaring(orphan.declaration().parentPath());
                // Among several, the test must choose.
                if (owners.size() == 1 && added.add(owners.get(0))) {
                    register(owners.get(0), registry);
                }
            }
        } while (added.size() > before);
    }

    private void register(ControllerBean controller, BeanDefinitionRegistry registry) {
        String name = registry.isBeanNameInUse(controller.beanName())
                ? controller.type().getName()
                : controller.beanName();
        new AnnotatedBeanDefinitionReader(registry, environment).registerBean(controller.type(), name);
    }
}
