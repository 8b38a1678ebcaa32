package io.catalyst.internal.mvc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;

/**
 * Converts the named values of one action, such as its {@code @RequestParam}s, as a binder without property editors
 * does. It keeps no state of a request, so all share it.
 */
final class ValueBinder extends WebDataBinder implements WebDataBinderFactory {
    private final ConversionService conversions;
    private final TypeDescriptor[] types;

    ValueBinder(ConversionService conversions, List<MethodParameter> parameters) {
        super(null);
        this.conversions = conversions;
        this.types = new TypeDescriptor[parameters.get(0).getExecutable().getParameterCount()];
        parameters.forEach(each -> types[each.getParameterIndex()] = new TypeDescriptor(each));
    }

    @Override
    public <T> @Nullable T convertIfNecessary(
            @Nullable Object value, @Nullable Class<T> required, @Nullable MethodParameter parameter) {
        SimpleTypeConverter converter = new SimpleTypeConverter();
        converter.setConversionService(conversions);
        try {
            return converter.convertIfNecessary(
                    value, required, parameter == null ? null : types[parameter.getParameterIndex()]);
        } catch (ConversionNotSupportedException nameless) {
            return converter.convertIfNecessary(value, required, parameter); // Fails again, with the parameter's name.
        }
    }

    @Override
    public WebDataBinder createBinder(NativeWebRequest request, @Nullable Object target, String name) {
        return this;
    }

    @Override
    public WebDataBinder createBinder(
            NativeWebRequest request, @Nullable Object target, String name, ResolvableType type) {
        throw new UnsupportedOperationException("Only named values are converted here");
    }
}
