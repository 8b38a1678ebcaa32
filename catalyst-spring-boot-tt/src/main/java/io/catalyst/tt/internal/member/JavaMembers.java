package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Page;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the components of a record. */
public final class JavaMembers {
    private JavaMembers() {}

    public static boolean has(Object target, String name) {
        return accessor(target, name).isPresent();
    }

    public static @Nullable Object get(Object target, String name, Args args) {
        Method accessor = accessor(target, name).orElseThrow();
        try {
            accessor.setAccessible(true);
            return args.page().fromJava(accessor.invoke(target));
        } catch (ReflectiveOperationException failure) {
            throw Failure.from(failure);
        }
    }

    public static void set(Object target, String name, @Nullable Object value, Page page) {
        throw Failure.of(name + " cannot be set");
    }

    private static Optional<Method> accessor(Object target, String name) {
        return Stream.ofNullable(target.getClass().getRecordComponents())
                .flatMap(Stream::of)
                .filter(each -> each.getName().equals(name))
                .map(RecordComponent::getAccessor)
                .findFirst();
    }
}
