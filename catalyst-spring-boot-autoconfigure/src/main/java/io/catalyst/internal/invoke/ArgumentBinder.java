package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.SegmentConversions;
import io.catalyst.internal.mvc.Models;
import io.catalyst.internal.routing.Signature;
import io.catalyst.internal.routing.Slot;
import io.catalyst.internal.text.Quoted;
import io.catalyst.internal.text.ValueText;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.annotation.ModelFactory;

/** Fills in the parameters of one action, as they were planned. */
public final class ArgumentBinder {

    private final String origin;
    private final ValueText texts;
    private final Argument[] arguments;
    private final Class<?>[] parameterTypes;
    private final List<Argument.Handed> handed = new ArrayList<>(0);

    ArgumentBinder(String origin, List<Argument> arguments, Class<?>[] parameterTypes, ValueText texts) {
        this.texts = texts;
        this.parameterTypes = parameterTypes;
        this.origin = origin;
        this.arguments = arguments.toArray(Argument[]::new);
        for (Argument argument : arguments) {
            if (argument instanceof Argument.Handed value) {
                handed.add(value);
            } else if (argument instanceof Argument.Form form) {
                handed.add(form.given());
            }
        }
    }

    Signature signature(boolean guarded) {
        List<Slot> slots = new ArrayList<>();
        Slot rest = null;
        for (Argument argument : arguments) {
            if (argument instanceof Argument.Positional positional) {
                slots.add(positional.slot());
            } else if (argument instanceof Argument.Rest varargs) {
                rest = varargs.element().slot();
            }
        }
        return new Signature(slots, rest, guarded);
    }

    public List<Argument> arguments() {
        return List.of(arguments);
    }

    /** Returns the parameters that Spring's resolvers supply. */
    public List<MethodParameter> resolvedParameters() {
        List<MethodParameter> parameters = new ArrayList<>(0);
        for (Argument argument : arguments) {
            if (argument instanceof Argument.Resolved resolved) {
                parameters.add(resolved.parameter());
            } else if (argument instanceof Argument.MapOrModel map) {
                parameters.add(map.model().parameter());
            } else if (argument instanceof Argument.Form form) {
                parameters.add(form.resolved().parameter());
            }
        }
        return parameters;
    }

    /**
     * Returns whether a resolver may use the model, or a binder for more than a conversion. A view sees a body's
     * binding result.
     */
    boolean needsModel(boolean mayRenderView) {
        return Stream.of(arguments)
                .anyMatch(each -> each instanceof Argument.MapOrModel
                        || each instanceof Argument.Form
                        || (each instanceof Argument.Resolved resolved
                                && !resolved.isNamedValue()
                                && (mayRenderView || !resolved.isBareBody())));
    }

    /** Returns whether a parameter is the model, or one that Spring may take from it. */
    boolean readsModel() {
        return Stream.of(arguments)
                .anyMatch(each -> each instanceof Argument.MapOrModel
                        || each instanceof Argument.Form
                        || (each instanceof Argument.Resolved resolved && Models.isOfModel(resolved.kind())));
    }

    /** Returns the parameters that take a link's value or an object of {@code forward}. */
    public List<Argument.Handed> handed() {
        return handed;
    }

    boolean takes(String link, boolean optional) {
        return handed.stream().anyMatch(each -> link.equals(each.link()) && each.optional() == optional);
    }

    @Nullable
    Object[] bind(ServletActionContext c, List<?> values, @Nullable Resolution spring) throws Exception {
        @Nullable Object[] bound = new Object[arguments.length];
        int next = 0;
        for (int i = 0; i < bound.length; i++) {
            Argument argument = arguments[i];
            if (argument instanceof Argument.MapOrModel map) {
                argument = isGiven(map.given(), values, next) ? map.given() : map.model();
            } else if (argument instanceof Argument.Form form && isLeftToSpring(form, c, values, next)) {
                argument = form.resolved();
            }
            if (argument instanceof Argument.Facade facade) {
                bound[i] = c.facade(facade);
            } else if (next < values.size() && values.get(next) == null && takesNull(argument, i)) {
                next++;
            } else if (argument instanceof Argument.Positional positional) {
                boolean fromLink = next == values.size()
                        && positional.slot().custom()
                        && SegmentConversions.builtIn(positional.type()) == null;
                bound[i] = convert(
                        c,
                        positional,
                        fromLink
                                ? c.handed(null, positional.type(), false)
                                : next < values.size() ? values.get(next++) : null);
            } else if (argument instanceof Argument.Handed value) {
                bound[i] = isGiven(value, values, next) ? wrap(value, values.get(next++)) : handedValue(c, value);
            } else if (argument instanceof Argument.Form form) {
                Argument.Handed value = form.given();
                Object object = isGiven(value, values, next) || isNull(value, values, next)
                        ? values.get(next++)
                        : handedValue(c, value);
                bound[i] = resolveOnto(ValueText.unwrap(object), form, Objects.requireNonNull(spring));
            } else if (argument instanceof Argument.Rest rest) {
                Object array = Array.newInstance(rest.componentType(), values.size() - next);
                for (int j = 0; next < values.size(); j++) {
                    Object value = values.get(next++);
                    Array.set(
                            array,
                            j,
                            value == null && !rest.componentType().isPrimitive()
                                    ? null
                                    : convert(c, rest.element(), value));
                }
                bound[i] = array;
            } else if (argument instanceof Argument.Resolved resolved) {
                bound[i] = Objects.requireNonNull(spring).resolve(resolved);
            }
        }
        return bound;
    }

    private static boolean isLeftToSpring(Argument.Form form, ServletActionContext c, List<?> values, int next) {
        Argument.Handed given = form.given();
        return form.use() == Argument.Form.Use.FIND
                || !(given.named()
                        || isGiven(given, values, next)
                        || isNull(given, values, next)
                        || c.handed(null, given.type(), false) != null);
    }

    private static boolean isNull(Argument.Handed handed, List<?> values, int next) {
        return !handed.named() && next < values.size() && values.get(next) == null;
    }

    private static @Nullable Object resolveOnto(@Nullable Object object, Argument.Form form, Resolution spring)
            throws Exception {
        return Objects.requireNonNull(spring.model())
                .offer(
                        ModelFactory.getNameForParameter(form.resolved().parameter()),
                        object,
                        form.use() == Argument.Form.Use.BIND,
                        () -> spring.resolve(form.resolved()));
    }

    /** Returns whether the next value is an object that {@code forward} gave for this type, and not a segment. */
    private static boolean isGiven(Argument.Handed handed, List<?> values, int next) {
        Object value = next < values.size() ? values.get(next) : null;
        return value != null
                && !handed.named()
                && (handed.type().isInstance(value) || (handed.optional() && value instanceof Optional))
                && !(value instanceof Slot.Accepted)
                && (handed.link() == null
                        || !SegmentConversions.isSimple(
                                value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass()));
    }

    private boolean takesNull(Argument argument, int index) {
        return !parameterTypes[index].isPrimitive()
                && (argument instanceof Argument.Positional
                        || (argument instanceof Argument.Handed handed && handed.link() == null && !handed.optional()));
    }

    private static Object wrap(Argument.Handed handed, Object given) {
        return handed.optional() && !(given instanceof Optional) ? Optional.of(given) : given;
    }

    private Object convert(ServletActionContext c, Argument.Positional positional, @Nullable Object given) {
        Object value = ValueText.unwrap(given);
        if (value instanceof Slot.Accepted accepted) {
            Object made = positional.slot().conversion().convert(accepted.segment());
            if (made == null) {
                throw c.refusalOf(positional, accepted.segment());
            }
            return made;
        }
        Object converted = value == null
                ? null
                : SegmentConversions.given(
                        value,
                        positional.type(),
                        positional.slot().conversion(),
                        positional.slot().custom(),
                        texts);
        if (converted == null) {
            throw new IllegalArgumentException(origin + " was given " + (value == null ? "no arg" : Quoted.of(value))
                    + " for its parameter \"" + positional.type().getSimpleName() + " "
                    + positional.slot().name() + "\"");
        }
        return converted;
    }

    public Object handedValue(ServletActionContext c, Argument.Handed handed) {
        // An earlier value of the same type must not stand in for one that its link did not find.
        Object value =
                c.handed(handed.link(), handed.type(), handed.named() || (handed.optional() && handed.link() != null));
        if (handed.optional()) {
            return Optional.ofNullable(value);
        }
        if (value != null) {
            return value;
        }
        throw new IllegalArgumentException(
                origin + " needs a " + handed.type().getSimpleName() + (handed.named() ? " from " + handed.link() : "")
                        + ", but no link that ran returned one. Use visit to run its chain.");
    }
}
