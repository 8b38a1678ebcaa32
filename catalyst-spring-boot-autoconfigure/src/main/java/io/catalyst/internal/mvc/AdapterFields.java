package io.catalyst.internal.mvc;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Reads the settings for which Spring's adapter has a setter and no getter. */
final class AdapterFields {
    private final RequestMappingHandlerAdapter adapter;
    private final List<String> unreadable = new ArrayList<>();

    AdapterFields(RequestMappingHandlerAdapter adapter) {
        this.adapter = adapter;
    }

    /** Returns nothing if the field is null, or is not there. */
    <T> Optional<T> read(String name, Class<T> type) {
        Field field = ReflectionUtils.findField(RequestMappingHandlerAdapter.class, name);
        if (field == null || !ClassUtils.isAssignable(type, field.getType()) || !field.trySetAccessible()) {
            unreadable.add(name);
            return Optional.empty();
        }
        return Optional.ofNullable(type.cast(ReflectionUtils.getField(field, adapter)));
    }

    List<String> unreadable() {
        return List.copyOf(unreadable);
    }
}
