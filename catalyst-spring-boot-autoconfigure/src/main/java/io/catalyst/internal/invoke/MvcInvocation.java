package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.ControllerMethods;
import io.catalyst.internal.encoding.ConverterInput;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.validation.method.MethodValidator;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.support.DefaultDataBinderFactory;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.ServletRequestDataBinderFactory;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What Spring MVC does around a handler method, for one call of an action that uses any of it. */
final class MvcInvocation {

    private final ServletActionContext c;
    private final HandlerMethod handler;
    private final Object bean;
    private final ServletWebRequest request;
    private final ModelAndViewContainer container;
    private final ServletRequestDataBinderFactory binders;
    private final ModelFactory models;

    MvcInvocation(ServletActionContext c, HandlerMethod handler, ControllerMethods methods) throws Exception {
        this.c = c;
        this.handler = handler;
        this.bean = handler.getBean();
        this.request = new ServletWebRequest(c.req().servletRequest(), c.res().servletResponse());
        this.container = c.springModel().container();
        WebBindingInitializer initializer = c.mvc().adapter().getWebBindingInitializer();
        List<InvocableHandlerMethod> binderMethods = new ArrayList<>();
        for (ControllerMethods.Entry entry : methods.binders()) {
            binderMethods.add(
                    configure(entry.on(bean), c.mvc().binderResolvers(), new DefaultDataBinderFactory(initializer)));
        }
        this.binders = new ServletRequestDataBinderFactory(binderMethods, initializer);
        binders.setMethodValidationApplicable(
                handler.shouldValidateArguments() && c.mvc().validator() != null);
        List<InvocableHandlerMethod> modelMethods = new ArrayList<>();
        for (ControllerMethods.Entry entry : methods.models()) {
            if (c.springModel().alreadyRun().add(entry)) {
                modelMethods.add(configure(entry.on(bean), c.mvc().resolvers(), binders));
            }
        }
        this.models = new ModelFactory(modelMethods, binders, methods.sessionAttributes());
        models.initModel(request, container, handler);
        if (methods.sessionAttributes().hasSessionAttributes() && c.res().header(HttpHeaders.CACHE_CONTROL) == null) {
            c.res().header(HttpHeaders.CACHE_CONTROL, "no-store"); // As Spring MVC does for such a controller.
        }
    }

    private static InvocableHandlerMethod configure(
            InvocableHandlerMethod method,
            HandlerMethodArgumentResolverComposite resolvers,
            WebDataBinderFactory binders) {
        method.setHandlerMethodArgumentResolvers(resolvers);
        method.setDataBinderFactory(binders);
        return method;
    }

    @Nullable
    Object resolve(Argument.Resolved argument) throws Exception {
        MethodParameter parameter = argument.parameter();
        Class<?> converted = argument.converted();
        NativeWebRequest source = converted == null || !c.decodesText()
                ? request
                : new ServletWebRequest(inputFor(parameter, converted), request.getResponse());
        return argument.resolver().resolveArgument(parameter, container, source, binders);
    }

    private HttpServletRequest inputFor(MethodParameter parameter, Class<?> wanted) throws IOException {
        RequestPart part = parameter.getParameterAnnotation(RequestPart.class);
        if (part == null) {
            return ConverterInput.ofBody(request.getRequest(), c.req().content(), wanted);
        }
        String name = part.name().isEmpty() ? String.valueOf(parameter.getParameterName()) : part.name();
        return ConverterInput.ofPart(request.getRequest(), c.req().content(), name, wanted);
    }

    void validateArguments(@Nullable Object[] arguments) {
        MethodValidator validator = handler.shouldValidateArguments() ? c.mvc().validator() : null;
        if (validator != null) {
            validator.applyArgumentValidation(
                    bean, handler.getMethod(), handler.getMethodParameters(), arguments, handler.getValidationGroups());
        }
    }

    void validateResult(@Nullable Object result) {
        MethodValidator validator =
                handler.shouldValidateReturnValue() ? c.mvc().validator() : null;
        if (validator != null) {
            validator.applyReturnValueValidation(
                    bean, handler.getMethod(), handler.getReturnType(), result, handler.getValidationGroups());
        }
    }

    /** Stores the session and flash attributes that the action left. */
    void complete(@Nullable Object[] arguments) throws Exception {
        container.setRequestHandled(false);
        models.updateModel(request, container);
        for (Object argument : arguments) {
            if (argument instanceof RedirectAttributes redirect) {
                c.flash().putAll(redirect.getFlashAttributes());
            }
        }
    }
}
