package io.catalyst.internal.scan;

import io.catalyst.annotation.CatalystController;
import io.catalyst.internal.dispatch.Component;
import io.catalyst.internal.dispatch.Names;
import io.catalyst.internal.routing.PrivatePaths;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;

/** A {@code @Controller} bean, with the namespace and path prefix that its class declares. */
public record ControllerBean(
        String beanName,
        Class<?> type,
        String namespace,
        @Nullable String path,
        int order) {
    private static final String SUFFIX = "Controller";

    public static ControllerBean of(String beanName, Class<?> type) {
        CatalystController declared = AnnotatedElementUtils.findMergedAnnotation(type, CatalystController.class);
        String namespace = declared == null ? CatalystController.DEFAULT : declared.namespace();
        String path = declared == null ? CatalystController.DEFAULT : declared.path();
        return new ControllerBean(
                beanName,
                type,
                namespace.equals(CatalystController.DEFAULT)
                        ? defaultNamespace(type.getPackageName(), type.getSimpleName())
                        : tidy(namespace),
                path.equals(CatalystController.DEFAULT) ? null : tidy(path),
                declared == null ? 0 : declared.order());
    }

    /** Returns the controllers whose types are known without creating a bean. */
    static List<ControllerBean> declaredIn(ConfigurableListableBeanFactory beans) {
        List<ControllerBean> controllers = new ArrayList<>();
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Object made = beans.getSingleton(name);
            Class<?> type =
                    made instanceof Advised ? AopProxyUtils.ultimateTargetClass(made) : beans.getType(name, false);
            if (type != null && AnnotatedElementUtils.hasAnnotation(type, Controller.class)) {
                controllers.add(of(name, ClassUtils.getUserClass(type)));
            }
        }
        return controllers;
    }

    static String defaultNamespace(String packageName, String className) {
        List<String> packages = List.of(packageName.split("\\.", -1));
        int below = packages.lastIndexOf("controller") + 1;
        List<String> parts = new ArrayList<>(below == 0 ? List.of() : packages.subList(below, packages.size()));
        String name =
                className.endsWith(SUFFIX) ? className.substring(0, className.length() - SUFFIX.length()) : className;
        if (!name.equals("Root") && !name.isEmpty()) {
            parts.add(name);
        }
        return String.join("/", parts).toLowerCase(Locale.ROOT);
    }

    private static String tidy(String path) {
        return String.join("/", PrivatePaths.split(path));
    }

    ControllerBean with(ControllerSettings settings) {
        return new ControllerBean(
                beanName,
                type,
                settings.namespace() != null ? tidy(settings.namespace()) : namespace,
                settings.path() != null ? tidy(settings.path()) : path,
                order);
    }

    /** The namespace is resolved too, since it is the path of a controller that sets none. */
    ControllerBean resolved(PathPlaceholders placeholders) {
        String origin = type.getSimpleName();
        return with(new ControllerSettings(
                placeholders.resolve(origin, namespace),
                path == null ? null : placeholders.resolve(origin, path),
                Map.of()));
    }

    /** Returns another class, such as an advice, as if it were in this controller's namespace. */
    public ControllerBean standingFor(Class<?> other) {
        return new ControllerBean(beanName, other, namespace, path, order);
    }

    String pathPrefix() {
        return path != null ? path : namespace;
    }

    public Names names() {
        return Names.of(
                Component.Kind.CONTROLLER,
                beanName,
                type,
                defaultNamespace(type.getPackageName(), type.getSimpleName()),
                namespace);
    }

    public String origin(Method method) {
        return type.getSimpleName() + "#" + method.getName();
    }
}
