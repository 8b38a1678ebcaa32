package io.catalyst.internal.invoke;

import io.catalyst.internal.http.ResponseFacade;
import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.mvc.ControllerModel;
import io.catalyst.internal.mvc.Models;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.mvc.ResultTypes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.ui.ModelMap;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ServletResponseMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Makes the response of what one action returns, with Spring's return value handlers. They run after {@code end}. */
final class Results {

    private final ActionCall call;
    private final ControllerMethods controller;
    private final MvcSupport mvc;
    private final @Nullable ResponseStatus status;
    private final boolean takesServletResponse;
    private final boolean declaredRefusal;
    private final boolean hasJsonView;
    private final Map<Class<?>, Plan> plans = new ConcurrentHashMap<>(2);

    /** What a value means when a guard returns it. */
    enum Kind {
        STATE,
        RESPONSE,
        /** A response by a return value handler of the application. */
        OWN_RESPONSE,
        LATER
    }

    /** How the results of one class are treated. */
    private record Plan(MethodParameter type, boolean written, Kind kind, HandlerMethodReturnValueHandler writer) {}

    Results(ActionCall call, ControllerMethods controller, MvcSupport mvc) {
        ResponseStatus own = call.getMethodAnnotation(ResponseStatus.class);
        this.call = call;
        this.controller = controller;
        this.mvc = mvc;
        this.status = own != null
                ? own
                : AnnotatedElementUtils.findMergedAnnotation(call.getBeanType(), ResponseStatus.class);
        this.takesServletResponse = Stream.of(call.getMethodParameters())
                .anyMatch(new ServletResponseMethodArgumentResolver()::supportsParameter);
        this.hasJsonView = call.hasMethodAnnotation(com.fasterxml.jackson.annotation.JsonView.class);
        this.declaredRefusal = mvc.results().isRefusal(call.getReturnType());
    }

    boolean isDeclaredRefusal() {
        return declaredRefusal;
    }

    Kind kindOf(Object value) {
        return planFor(value).kind();
    }

    /** Makes a guard's response the body. */
    void refuse(ServletActionContext c, Object bean, Object response) {
        if (applyStatus(c, c.res().status())) {
            c.res().body(response, writer(c, bean, () -> response));
        }
    }

    private Plan planFor(@Nullable Object value) {
        Class<?> key = value == null ? Void.class : value.getClass();
        Plan plan = plans.get(key);
        if (plan == null) {
            MethodParameter type = call.getReturnValueType(value);
            ResultTypes types = mvc.results();
            Kind kind = ResultTypes.isResponse(key) || ResultTypes.isFragments(type)
                    ? Kind.RESPONSE
                    : types.isLater(key) ? Kind.LATER : types.hasOwnHandler(key) ? Kind.OWN_RESPONSE : Kind.STATE;
            plan = new Plan(type, types.isWritten(type), kind, types.writerOf(type));
            plans.put(key, plan);
        }
        return plan;
    }

    /**
     * Applies {@code @ResponseStatus}, unless the action has set another. Returns false if it has a reason, and so is
     * the whole answer.
     */
    private boolean applyStatus(ServletActionContext c, int statusBefore) {
        ResponseFacade res = c.res();
        if (status != null && (res.status() == statusBefore || takesServletResponse)) {
            int code = status.code().value();
            res.status(code);
            c.req()
                    .servletRequest()
                    .setAttribute(org.springframework.web.servlet.View.RESPONSE_STATUS_ATTRIBUTE, status.code());
            if (StringUtils.hasText(status.reason())) {
                res.body(null, () -> res.servletResponse().sendError(code, mvc.message(status.reason())));
                return false;
            }
        }
        return true;
    }

    /** Makes a result the body if it is one that is written. Null counts, unless the action has answered otherwise. */
    void respond(ServletActionContext c, Object bean, @Nullable Object result, int statusBefore) {
        ResponseFacade res = c.res();
        if (!applyStatus(c, statusBefore) || !planFor(result).written() || (result == null && res.hasBody())) {
            return;
        }
        boolean answered =
                result == null && (status != null || takesServletResponse || res.status() != HttpServletResponse.SC_OK);
        res.body(result, answered ? () -> {} : writer(c, bean, () -> result));
    }

    boolean isAdvised() {
        return controller.advisesBodies();
    }

    /** Returns what writes a value as if the action had returned it. */
    ResponseFacade.LateBody writer(ServletActionContext c, Object bean, Supplier<@Nullable Object> result) {
        boolean refusal = c.isGuarding();
        return () -> {
            Object value = result.get();
            Object content = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
            MethodInvoker endpoint = c.endpointInvoker();
            if (!refusal
                    && !hasJsonView
                    && content != null
                    && endpoint.results(c).hasJsonView
                    && (value instanceof HttpEntity || kindOf(content) == Kind.STATE)) {
                // What an endpoint hides stays hidden when a helper or end writes its object.
                endpoint.results(c)
                        .write(
                                c,
                                c.controllerFor(endpoint),
                                value instanceof HttpEntity
                                        ? value
                                        : ResponseEntity.status(c.res().status())
                                                .body(content));
            } else {
                write(c, bean, value);
            }
        };
    }

    private void write(ServletActionContext c, Object bean, @Nullable Object value) throws Exception {
        HttpEntity<?> entity = value instanceof HttpEntity<?> given ? given : null;
        Object content = entity == null ? value : entity.getBody();
        if (content instanceof String text && c.decodesText()) {
            c.res()
                    .charset()
                    .check(text, entity == null ? null : entity.getHeaders().getContentType());
        }
        boolean mayStartAsync = mvc.results().mayStartAsync(value);
        Plan plan = planFor(value);
        boolean converted =
                value instanceof ResponseEntity || plan.writer() instanceof AbstractMessageConverterMethodProcessor;
        if (converted && !mayStartAsync && !c.hasModels()) {
            plan.writer().handleReturnValue(value, plan.type(), new ModelAndViewContainer(), c.webRequest());
        } else {
            writeWithModel(c, bean, value, plan, mayStartAsync);
        }
    }

    private void writeWithModel(
            ServletActionContext c, Object bean, @Nullable Object value, Plan plan, boolean mayStartAsync)
            throws Exception {
        Models models = c.models();
        ControllerModel model = models.of(controller, bean);
        HttpServletRequest request = c.req().servletRequest();
        models.watch(model);
        model.setRequestHandled(false);
        plan.writer()
                .handleReturnValue(
                        value,
                        plan.type(),
                        model,
                        mayStartAsync
                                ? mvc.settings().allowAsync(request, c.res().servletResponse())
                                : models.request());
        if (mayStartAsync && WebAsyncUtils.getAsyncManager(request).isConcurrentHandlingStarted()) {
            HandlerMethod resumed = resumed(call.on(bean, mvc));
            Object content = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
            c.handler().resumeWith(resumed, content instanceof StreamingResponseBody, request);
            models.suspend(model);
            if (resumed instanceof ActionCall) {
                model.leaveCompletion();
            }
        } else if (!model.isRequestHandled() && value != null) {
            ModelMap attributes = model.isRedirect() ? model.getModel() : models.forView(controller);
            ModelAndView view = new ModelAndView(model.getViewName(), attributes, model.getStatus());
            if (model.getView() instanceof org.springframework.web.servlet.View springs) {
                view.setView(springs);
            }
            c.leaveToSpring(view, model.isRedirect());
        }
    }

    /**
     * Spring's adapter writes a late result. It must not run the controller's model methods if it would get them wrong.
     */
    private HandlerMethod resumed(ActionCall action) {
        if (!controller.hasModelActions() && !AopUtils.isJdkDynamicProxy(action.getBean())) {
            return action;
        }
        return new HandlerMethod(action) {
            @Override
            public Class<?> getBeanType() {
                return Object.class;
            }
        };
    }
}
