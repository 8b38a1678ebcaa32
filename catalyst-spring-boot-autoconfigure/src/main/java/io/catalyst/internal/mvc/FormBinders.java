package io.catalyst.internal.mvc;

import jakarta.servlet.ServletRequest;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.web.bind.ServletRequestDataBinder;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestDataBinderFactory;
import org.springframework.web.servlet.support.ExtendedServletRequestDataBinder;

/**
 * Makes the binders of one call. Spring's also bind path variables and headers, which would overwrite what a link has
 * loaded: the {@code id} of an outer link would become that of a book.
 */
final class FormBinders extends ServletRequestDataBinderFactory {
    private final Predicate<Object> isLinkValue;

    FormBinders(
            List<InvocableHandlerMethod> initializers,
            @Nullable WebBindingInitializer initializer,
            Predicate<Object> isLinkValue) {
        super(initializers, initializer);
        this.isLinkValue = isLinkValue;
    }

    @Override
    protected ServletRequestDataBinder createBinderInstance(
            @Nullable Object target, String name, NativeWebRequest request) throws Exception {
        if (target == null || !isLinkValue.test(target)) {
            return super.createBinderInstance(target, name, request);
        }
        return new ExtendedServletRequestDataBinder(target, name) {
            @Override
            protected void addBindValues(MutablePropertyValues values, ServletRequest request) {}
        };
    }
}
