package io.catalyst.internal.dispatch;

import io.catalyst.AcceptsContext;
import io.catalyst.InstancePerContext;
import io.catalyst.View;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** A model, view or controller, and the names that find it. */
public final class Component {

    static final String PROCESS = "process";
    static final Object[] NO_ARGS = {};

    /** Catalyst's three kinds. Any bean that is not a view or a controller is a model. */
    public enum Kind {
        MODEL("Model"),
        VIEW("View"),
        CONTROLLER("Controller");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    private final Kind kind;
    private final List<String> names;
    private final Class<?> type;
    private final Supplier<Object> bean;
    private final String label;
    private final String processLabel;

    /** Takes the names in order of precedence. */
    public Component(Kind kind, List<String> names, Class<?> type, Supplier<Object> bean) {
        this.kind = kind;
        this.names = names;
        this.type = type;
        this.bean = bean;
        this.label = kind.title + "::" + StringUtils.capitalize(withoutSuffix(names.get(0), kind));
        this.processLabel = label + "->" + PROCESS;
    }

    /** Returns the names of a bean: its own and its class's, each with and without the suffix of its kind. */
    public static List<String> namesOf(String beanName, Class<?> type, Kind kind) {
        String className = ClassUtils.getShortName(type);
        className = className.substring(className.lastIndexOf('.') + 1);
        return List.of(beanName, withoutSuffix(beanName, kind), className, withoutSuffix(className, kind));
    }

    /** Returns the kind of a bean that has no actions. */
    public static Kind kindOf(ResolvableType type) {
        return View.class.isAssignableFrom(productOf(type)) ? Kind.VIEW : Kind.MODEL;
    }

    /** Returns the type of what a look-up of the bean returns. */
    public static Class<?> productOf(ResolvableType type) {
        for (Class<?> factory : List.of(InstancePerContext.class, AcceptsContext.class)) {
            if (factory.isAssignableFrom(type.toClass())) {
                return type.as(factory).getGeneric().toClass();
            }
        }
        return ClassUtils.getUserClass(type.toClass());
    }

    private static String withoutSuffix(String name, Kind kind) {
        boolean suffixed = name.length() > kind.title.length() && name.endsWith(kind.title);
        return suffixed ? name.substring(0, name.length() - kind.title.length()) : name;
    }

    public Kind kind() {
        return kind;
    }

    public List<String> names() {
        return names;
    }

    /** Returns the type of what a look-up returns. */
    public Class<?> type() {
        return type;
    }

    public Object bean() {
        return bean.get();
    }

    String label() {
        return label;
    }

    String labelOf(String method) {
        return method.equals(PROCESS) ? processLabel : label + "->" + method;
    }
}
