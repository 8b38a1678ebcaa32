package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.value.Reach;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the type variables of a class's supertypes stand for, such as a repository's type of id. */
final class Generics {
    private static final ClassValue<Generics> ALL = new ClassValue<>() {
        @Override
        protected Generics computeValue(Class<?> type) {
            return new Generics(type);
        }
    };

    private final Map<Type, Type> bound = new HashMap<>();

    private Generics(Class<?> type) {
        for (Class<?> each : Reach.lineage(type)) {
            bind(each.getGenericSuperclass());
            Stream.of(each.getGenericInterfaces()).forEach(this::bind);
        }
    }

    static Generics of(Class<?> type) {
        return ALL.get(type);
    }

    private void bind(@Nullable Type supertype) {
        if (supertype instanceof ParameterizedType generic) {
            Type[] variables = raw(generic).getTypeParameters();
            for (int i = 0; i < variables.length; i++) {
                Type actual = resolved(generic.getActualTypeArguments()[i]);
                if (!actual.equals(variables[i])) {
                    bound.putIfAbsent(variables[i], actual);
                }
            }
        }
    }

    private Type resolved(Type type) {
        return bound.getOrDefault(type, type);
    }

    Type argument(Type type, int index) {
        return resolved(type) instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[index]
                : Object.class;
    }

    Class<?> raw(Type given) {
        Type type = resolved(given);
        if (type instanceof ParameterizedType generic) {
            return raw(generic.getRawType());
        }
        if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof TypeVariable<?> variable) {
            return raw(variable.getBounds()[0]);
        }
        return type instanceof GenericArrayType array
                ? raw(array.getGenericComponentType()).arrayType()
                : (Class<?>) type;
    }
}
