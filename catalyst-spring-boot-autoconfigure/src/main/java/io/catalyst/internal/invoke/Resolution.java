package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.encoding.ConverterInput;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What Spring's argument resolvers work with, for one call of an action. */
record Resolution(ServletActionContext c, ControllerModel model, WebDataBinderFactory binders) {

    @Nullable
    Object resolve(Argument.Resolved argument) throws Exception {
        ServletWebRequest request = c.models().request();
        Class<?> converted = argument.converted();
        NativeWebRequest source = converted == null || !c.decodesText()
                ? request
                : new ServletWebRequest(inputFor(argument.parameter(), converted), request.getResponse());
        Object value = argument.resolver().resolveArgument(argument.parameter(), model, source, binders);
        if (value instanceof RedirectAttributes redirect) {
            c.models().keep(redirect);
        }
        return value;
    }

    private HttpServletRequest inputFor(MethodParameter parameter, Class<?> wanted) throws IOException {
        HttpServletRequest request = c.req().servletRequest();
        RequestPart part = parameter.getParameterAnnotation(RequestPart.class);
        if (part == null) {
            return ConverterInput.ofBody(request, c.req().content(), wanted);
        }
        String name = part.name().isEmpty() ? String.valueOf(parameter.getParameterName()) : part.name();
        return ConverterInput.ofPart(request, c.req().content(), name, wanted);
    }
}
