package io.catalyst.internal.invoke;

import io.catalyst.Action;
import io.catalyst.ActionRole;
import io.catalyst.Request;
import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.binding.LinkValues;
import io.catalyst.internal.dispatch.ActionContext;
import io.catalyst.internal.dispatch.ActionMethod;
import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.mvc.ControllerModel;
import io.catalyst.internal.mvc.Models;
import io.catalyst.internal.mvc.ResultTypes;
import io.catalyst.internal.routing.Hook;
import io.catalyst.internal.routing.Signature;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.text.ValueText;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.util.ClassUtils;
import org.springframework.util.CollectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Binds and calls one action's method. */
public class MethodInvoker implements ActionMethod {

    private final ActionSource source;
    private final Supplier<HandlerMethod> handler;
    private final Supplier<HandlerMethod> newHandler;
    private final ArgumentBinder binder;
    private final List<ActionRole> roles;
    private final boolean singleton;
    private final Supplier<ControllerMethods> controller;
    private volatile boolean handsOn;
    private volatile @Nullable Prepared prepared;

    /**
     * What waits for the first call, because it needs the bean or would slow start-up.
     *
     * @param plain whether the action needs no model, session attribute, validation or binder of its own
     * @param values what converts the named values of a plain action, or null if it has none of Spring's parameters
     * @param handlesErrors whether it is an end that can run though a model method has failed
     */
    private record Prepared(
            ActionCall call,
            boolean plain,
            @Nullable WebDataBinderFactory values,
            boolean addsToModel,
            boolean handlesErrors,
            Results results) {}

    public MethodInvoker(
            ActionSource source,
            Supplier<HandlerMethod> handler,
            List<Argument> arguments,
            List<ActionRole> roles,
            boolean singleton,
            Supplier<ControllerMethods> controller,
            ValueText texts) {
        this.source = source;
        this.newHandler = handler;
        this.handler = SingletonSupplier.of(this::sharedHandler);
        this.binder = new ArgumentBinder(
                source.declaration().origin(), arguments, source.method().getParameterTypes(), texts);
        this.roles = List.copyOf(roles);
        this.singleton = singleton;
        this.controller = controller;
    }

    public Signature signature() {
        return binder.signature(!roles.isEmpty() && roles.stream().anyMatch(MethodInvoker::hasSayInMatching));
    }

    private static boolean hasSayInMatching(ActionRole role) {
        return ClassUtils.getMethod(AopUtils.getTargetClass(role), "matches", Action.class, Request.class)
                        .getDeclaringClass()
                != ActionRole.class;
    }

    public ArgumentBinder binder() {
        return binder;
    }

    public ActionSource source() {
        return source;
    }

    /** Returns a handler method that shares its parameters with no other. */
    public HandlerMethod newHandler() {
        return newHandler.get();
    }

    private HandlerMethod sharedHandler() {
        return singleton ? newHandler().createWithResolvedBean() : newHandler();
    }

    /** Returns the method on the bean that is to serve this request. */
    HandlerMethod handler() {
        return singleton ? handler.get() : handler.get().createWithResolvedBean();
    }

    @Override
    public Method method() {
        return source.method();
    }

    @Override
    public String beanName() {
        return source.controller().beanName();
    }

    @Override
    public Class<?> controllerType() {
        return source.controller().type();
    }

    @Override
    public List<ActionRole> roles() {
        return roles;
    }

    @Override
    public boolean takes(String link, boolean optional) {
        return binder.takes(link, optional);
    }

    @Override
    public @Nullable Object invoke(ActionContext context, List<?> values, boolean responds) throws Exception {
        ServletActionContext c = (ServletActionContext) context;
        Prepared ready = prepare(c);
        Object bean = beanFor(c, ready);
        int status = c.res().status();
        Resolution spring = ready.values() == null ? null : new Resolution(c, null, ready.values());
        // The model gives a flashed form its binding result.
        boolean direct = ready.plain()
                && (spring == null
                        || CollectionUtils.isEmpty(
                                RequestContextUtils.getInputFlashMap(c.req().servletRequest())));
        Object result = direct
                ? ready.call().direct(bean, binder.bind(c, values, spring))
                : invokeWithSpring(c, ready, bean, values);
        if (responds) {
            ready.results().respond(c, bean, result, status);
        }
        return result;
    }

    /** Notes that another action takes this link's value, which is then neither a refusal nor too late. */
    public void markTaken() {
        handsOn = true;
    }

    public boolean handsOn() {
        return handsOn;
    }

    @Override
    public boolean declaresResponse(ActionContext c) {
        return results((ServletActionContext) c).isDeclaredRefusal();
    }

    @Override
    public boolean answers(ActionContext context, Object value) {
        ServletActionContext c = (ServletActionContext) context;
        Prepared ready = prepare(c);
        Results.Kind kind = ready.results().kindOf(value);
        if (kind == Results.Kind.STATE || (handsOn && kind != Results.Kind.RESPONSE)) {
            return false;
        }
        if (kind == Results.Kind.LATER) {
            c.error(source.declaration().origin() + " returned a "
                    + value.getClass().getSimpleName() + ", but must decide before the next action runs");
        } else {
            ready.results().refuse(c, beanFor(c, ready), value);
        }
        return true;
    }

    public ControllerMethods controller() {
        return controller.get();
    }

    boolean hasSessionAttributes() {
        return controller().sessionAttributes().hasSessionAttributes();
    }

    Results results(ServletActionContext c) {
        return prepare(c).results();
    }

    private Object beanFor(ServletActionContext c, Prepared ready) {
        return singleton ? ready.call().getBean() : c.controllerFor(this);
    }

    private Prepared prepare(ServletActionContext c) {
        Prepared ready = prepared;
        if (ready == null) {
            Object bean = c.controllerFor(this);
            ActionCall call = new ActionCall(
                    ActionCall.describe(source, c.mvc()),
                    singleton ? bean : null,
                    bean.getClass(),
                    ActionCall.handleFor(source, bean.getClass()),
                    c.mvc());
            boolean addsToModel = call.hasMethodAnnotation(ModelAttribute.class) && !call.isVoid();
            List<MethodParameter> resolved = binder.resolvedParameters();
            WebDataBinderFactory values = resolved.isEmpty() || binder.needsModel(mayRenderView(call, c))
                    ? null
                    : c.mvc().valueBinder(controller(), resolved);
            boolean plain = (resolved.isEmpty() || values != null)
                    && !controller().touchesModel()
                    && !call.validates()
                    && !addsToModel;
            boolean handlesErrors = source.declaration().hook() == Hook.END
                    && resolved.stream().noneMatch(each -> each.hasParameterAnnotation(ModelAttribute.class));
            ready = new Prepared(
                    call, plain, values, addsToModel, handlesErrors, new Results(call, controller(), c.mvc()));
            prepared = ready;
        }
        return ready;
    }

    private boolean mayRenderView(ActionCall call, ServletActionContext c) {
        Class<?> type = call.getReturnType().getParameterType();
        boolean converted = HttpEntity.class.isAssignableFrom(type)
                || (!ResultTypes.isResponse(type)
                        && type != Object.class
                        && !call.isVoid()
                        && c.mvc().results().isWritten(call.getReturnType()));
        return !converted || source.declaration().isGuard();
    }

    private @Nullable Object invokeWithSpring(ServletActionContext c, Prepared ready, Object bean, List<?> values)
            throws Exception {
        ActionCall call = ready.call().on(bean, c.mvc());
        Models models = c.models();
        ControllerModel model = models.of(controller(), bean);
        WebDataBinderFactory binders = c.mvc()
                .binders(
                        controller(),
                        bean,
                        call.shouldValidateArguments() && c.mvc().validator() != null,
                        c::isLinkValue);
        Map<String, @Nullable Object> callers = model.getDefaultModel().recordInto(null);
        try {
            models.enter(model, call, binders, ready.handlesErrors(), binder.readsModel() ? null : c.leftToSpring());
            @Nullable Object[] bound = binder.bind(c, values, new Resolution(c, model, binders));
            models.watch(model);
            Object result = call.invokeForRequest(models.request(), model, bound);
            if (ready.addsToModel()) {
                addToModel(models, model, call.getReturnType(), result);
            }
            return result;
        } finally {
            model.getDefaultModel().recordInto(callers);
        }
    }

    private void addToModel(Models models, ControllerModel model, MethodParameter type, @Nullable Object result) {
        boolean link = source.declaration().isLink();
        Object value = link && result instanceof Optional<?> optional ? optional.orElse(null) : result;
        String name = link && type.getParameterType() == Optional.class ? LinkValues.attributeName(source) : null;
        models.addResult(
                model, type, name != null ? name : ModelFactory.getNameForReturnValue(value, type), value, link);
    }
}
