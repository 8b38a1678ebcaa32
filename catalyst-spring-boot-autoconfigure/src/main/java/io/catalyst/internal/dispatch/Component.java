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

    private final Names names;
    private final Class<?> type;
    private final Supplier<Object> bean;

    private final String label;

    public Component(Names names, Class<?> type, Supplier<Object> bean) {
        this.names = names;
        this.type = type;
        this.bean = bean;

        this.label = names.kind().title + "::"
                + StringUtils.capitalize(Names.withoutSuffix(names.all().get(0), names.kind()));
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

    public Kind kind() {
        return names.kind();
    }

    public String beanName() {
        return names.all().get(0);
    }

    public Names names() {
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
        return label + "->" + method;
    }
}
