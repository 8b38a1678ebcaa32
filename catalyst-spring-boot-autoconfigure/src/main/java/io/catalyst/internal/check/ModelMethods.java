package io.catalyst.internal.check;

import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.scan.ControllerScanner;
import io.catalyst.internal.scan.ScannedController;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Knows the code that puts attributes into a controller's model. */
final class ModelMethods {

    private final Map<Class<?>, ScannedController> controllers = new HashMap<>();
    private final Map<Class<?>, List<Entry>> found = new HashMap<>();
    private final Supplier<List<ControllerAdviceBean>> advice;
    private final MethodCodes codes;

    /** A method, as a member of a bean's class. */
    record Entry(Class<?> owner, Method method) {

        String origin() {
            return owner.getSimpleName() + "#" + method.getName();
        }

        List<MethodParameter> parameters() {
            List<MethodParameter> parameters = new ArrayList<>();
            for (MethodParameter parameter : new AnnotatedMethod(method).getMethodParameters()) {
                parameter.initParameterNameDiscovery(DefaultParameterNameDiscoverer.getSharedInstance());
                parameters.add(parameter.withContainingClass(owner));
            }
            return parameters;
        }
    }

    ModelMethods(ControllerScanner scanned, ApplicationContext context, MethodCodes codes) {
        scanned.controllers()
                .forEach(controller -> controllers.put(controller.bean().type(), controller));
        this.advice = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context));
        this.codes = codes;
    }

    /** Returns the {@code @ModelAttribute} methods of a controller and its advice, without those that are actions. */
    List<Entry> of(Class<?> controller) {
        return found.computeIfAbsent(controller, this::find);
    }

    private List<Entry> find(Class<?> type) {
        ScannedController controller = Objects.requireNonNull(controllers.get(type));
        Set<Method> own = new LinkedHashSet<>(controller.methods());
        controller.actions().forEach(action -> own.remove(action.method()));
        List<Entry> entries = new ArrayList<>();
        own.stream()
                .filter(RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS::matches)
                .forEach(method -> entries.add(new Entry(type, method)));
        for (ControllerAdviceBean bean : advice.get()) {
            Class<?> owner = bean.getBeanType();
            if (owner != null
                    && bean.isApplicableToBeanType(type)
                    && !ControllerMethods.ForMappings.class.isAssignableFrom(owner)) {
                MethodIntrospector.selectMethods(owner, RequestMappingHandlerAdapter.MODEL_ATTRIBUTE_METHODS)
                        .forEach(method -> entries.add(new Entry(owner, method)));
            }
        }
        return entries;
    }

    /** Returns whether the session, a model method or an earlier action may have the attribute for a parameter. */
    boolean maySupply(String name, MethodParameter parameter, Class<?> controller, List<BoundAction> earlier) {
        SessionAttributes session = AnnotatedElementUtils.findMergedAnnotation(controller, SessionAttributes.class);
        if (session != null
                && (List.of(session.names()).contains(name)
                        || List.of(session.types()).contains(parameter.getParameterType()))) {
            return true;
        }
        return Stream.concat(
                        of(controller).stream(),
                        earlier.stream()
                                .map(action -> new Entry(
                                        action.code().controllerType(),
                                        action.code().method())))
                .filter(entry -> !entry.method().equals(parameter.getMethod()))
                .anyMatch(entry -> returns(entry, name) || mayAdd(entry.method(), name));
    }

    private static boolean returns(Entry entry, String name) {
        ModelAttribute attribute = AnnotatedElementUtils.findMergedAnnotation(entry.method(), ModelAttribute.class);
        if (attribute == null || !attribute.name().isEmpty()) {
            return attribute != null && attribute.name().equals(name);
        }
        ResolvableType returned = ResolvableType.forMethodReturnType(entry.method(), entry.owner());
        ResolvableType held = returned.toClass() == Optional.class ? returned.getGeneric() : returned;
        Class<?> element =
                (held.isArray() ? held.getComponentType() : held.asCollection().getGeneric()).resolve();
        // Spring names a result that is declared as Object after its value.
        return held.toClass() == Object.class
                || name.equals(
                        element == null
                                ? ClassUtils.getShortNameAsProperty(held.toClass())
                                : ClassUtils.getShortNameAsProperty(element) + "List");
    }

    private boolean mayAdd(Method method, String name) {
        if (!Actions.hasParameter(method, type -> Actions.isModel(type) || type == Map.class)) {
            return false;
        }
        MethodCode code = codes.of(method);
        return code.constants().contains(name)
                || code.calls(call -> call.passes(Model.class)
                        || call.passes(ModelMap.class)
                        || call.passes(Map.class)
                        || (call.name().equals("addAttribute")
                                && call.descriptor().startsWith("(Ljava/lang/Object;)")));
    }
}
