package io.catalyst.internal.scan;

import io.catalyst.internal.routing.PrivatePaths;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.annotation.AnnotationBeanNameGenerator;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The controller classes that a test slice left out, but for those that a profile or a condition turns off. */
final class AbsentControllers {

    private final List<ControllerBean> absent = new ArrayList<>();
    private final Map<String, ControllerSettings> settings;

    AbsentControllers(
            ConfigurableListableBeanFactory beans, List<String> packages, Map<String, ControllerSettings> settings) {
        this.settings = settings;
        Set<Class<?>> seen = new HashSet<>();
        ControllerBean.declaredIn(beans).forEach(present -> seen.add(present.type()));
        BeanConditions conditions = new BeanConditions(beans);
        ClassPathScanningCandidateComponentProvider scanner =
                new ClassPathScanningCandidateComponentProvider(false, conditions.getEnvironment()) {
                    @Override
                    protected BeanDefinitionRegistry getRegistry() {
                        return conditions.getRegistry();
                    }
                };
        scanner.setResourceLoader(conditions.getResourceLoader());
        scanner.addIncludeFilter(new AnnotationTypeFilter(Controller.class));
        for (String name : packages) {
            for (BeanDefinition found : scanner.findCandidateComponents(name)) {
                Class<?> type = ClassUtils.resolveClassName(
                        Objects.requireNonNull(found.getBeanClassName()), beans.getBeanClassLoader());
                if (seen.add(type) && conditions.allow(type)) {
                    absent.add(ControllerBean.of(
                            AnnotationBeanNameGenerator.INSTANCE.generateBeanName(found, conditions.getRegistry()),
                            type));
                }
            }
        }
    }

    /** Throws for a child whose parent is in a controller that the test could list. */
    static void requireParents(
            List<ActionSource> orphans,
            ConfigurableListableBeanFactory beans,
            Map<String, ControllerSettings> settings) {
        for (ActionSource orphan : orphans) {
            String parent = orphan.declaration().parentPath();
            Class<?> child = orphan.controller().type();
            List<String> packages = AutoConfigurationPackages.has(beans)
                    ? AutoConfigurationPackages.get(beans)
                    : List.of(child.getPackageName());
            List<ControllerBean> owners = new AbsentControllers(beans, packages, settings).declaring(parent);
            if (!owners.isEmpty()) {
                String name = owners.get(0).type().getSimpleName();
                throw orphan.declaration()
                        .fail(
                                "is chained to " + parent + ", but its controller " + name + " is not in this test",
                                "List " + name + ".class beside " + child.getSimpleName()
                                        + ".class, as in @WebMvcTest.");
            }
        }
    }

    /**
     * Returns those with an action of that private path. A nested class, often another test's, yields to a top-level
     * one.
     */
    List<ControllerBean> declaring(String privatePath) {
        List<ControllerBean> all =
                absent.stream().filter(each -> declares(each, privatePath)).toList();
        List<ControllerBean> topLevel =
                all.stream().filter(each -> !each.type().isMemberClass()).toList();
        return topLevel.isEmpty() ? all : topLevel;
    }

    private boolean declares(ControllerBean found, String privatePath) {
        ControllerSettings own =
                settings.getOrDefault(String.valueOf(found.names().bestOf(settings.keySet())), ControllerSettings.NONE);
        String namespace = found.with(own).namespace();
        for (Method method :
                ReflectionUtils.getUniqueDeclaredMethods(found.type(), ReflectionUtils.USER_DECLARED_METHODS)) {
            Map<String, List<String>> attributes = AttributeReader.ofMethod(method);
            if ((!attributes.isEmpty() || !own.actions().isEmpty())
                    && PrivatePaths.join(namespace, ShortForms.nameOf(method, attributes))
                            .equals(privatePath)
                    && SpringMappings.annotationOn(method) == null) {
                return true;
            }
        }
        return false;
    }
}
