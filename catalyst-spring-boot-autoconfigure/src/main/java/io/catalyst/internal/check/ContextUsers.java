package io.catalyst.internal.check;

import io.catalyst.AcceptsContext;
import io.catalyst.Context;
import io.catalyst.InstancePerContext;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.scan.ClassFiles;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Finds the classes of the views, the models and any other beans that are given a context. */
final class ContextUsers {

    private ContextUsers() {}

    /** Includes what a bean builds for a context. A lambda is a method of the configuration that declares it. */
    static Stream<Class<?>> in(ConfigurableListableBeanFactory beans) {
        return Stream.of(beans.getBeanNamesForType(Object.class, true, false))
                .flatMap(name -> typesOf(name, beans))
                .distinct()
                .filter(ContextUsers::takesContext);
    }

    private static Stream<Class<?>> typesOf(String name, ConfigurableListableBeanFactory beans) {
        Class<?> type = beans.getType(name, false);
        if (type == null) {
            return Stream.empty();
        }
        boolean builds = InstancePerContext.class.isAssignableFrom(type) || AcceptsContext.class.isAssignableFrom(type);
        if (!builds) {
            return Stream.of(ClassUtils.getUserClass(type));
        }
        // A lambda has lost the type argument that its @Bean method declares.
        ResolvableType declared = beans.containsBeanDefinition(name)
                ? beans.getMergedBeanDefinition(name).getResolvableType()
                : ResolvableType.NONE;
        return Stream.of(
                ClassUtils.getUserClass(type),
                Component.productOf(declared),
                Component.productOf(ResolvableType.forClass(type)));
    }

    /** Spares the classes of libraries the reading of their files. */
    private static boolean takesContext(Class<?> type) {
        if (type.getName().startsWith("org.springframework.")) {
            return false;
        }
        try {
            return ClassFiles.lineage(type).stream()
                    .flatMap(each -> Stream.<Executable>concat(
                            Stream.of(each.getDeclaredMethods()), Stream.of(each.getDeclaredConstructors())))
                    .anyMatch(code -> List.of(code.getParameterTypes()).contains(Context.class));
        } catch (LinkageError absentDependency) {
            return false;
        }
    }
}
