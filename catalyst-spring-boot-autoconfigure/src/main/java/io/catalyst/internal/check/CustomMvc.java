package io.catalyst.internal.check;

import io.catalyst.internal.dispatch.ActionRegistry;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.mvc.condition.AbstractRequestCondition;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Finds what the application has built into Spring's adapter or mapping, and actions do not pass through. */
final class CustomMvc {

    private static final String TYPE_CONDITION = "getCustomTypeCondition";
    private static final String METHOD_CONDITION = "getCustomMethodCondition";

    /** The protected methods with parameters that only set things up, or whose effect actions share. */
    private static final Set<String> HARMLESS = Set.of(
            "initApplicationContext",
            "initServletContext",
            "extendInterceptors",
            "detectMappedInterceptors",
            "adaptInterceptor",
            "handlerMethodsInitialized",
            TYPE_CONDITION,
            METHOD_CONDITION);

    private CustomMvc() {}

    static List<Problem> of(ActionRegistry registry, MvcSupport mvc) {
        List<Problem> problems = new ArrayList<>();
        if (registry.table().routes().isEmpty()) {
            return problems;
        }
        // Further mappings, such as a library's, are for controllers of their own.
        RequestMappingHandlerMapping mapping =
                mvc.context().getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
        problems.addAll(overrides(mvc.adapter(), RequestMappingHandlerAdapter.class));
        problems.addAll(overrides(mapping, RequestMappingHandlerMapping.class));
        problems.addAll(conditions(registry, mapping));
        mvc.settings().unreadable().forEach(field -> problems.add(unreadable(field)));
        return problems;
    }

    private static Problem unreadable(String field) {
        return Warning.CUSTOM_MVC.of(
                "RequestMappingHandlerAdapter#" + field,
                "cannot be read in this version of Spring, so that setting does not hold for actions",
                "Use the version of Spring Boot that this release of Catalyst is built for.");
    }

    private static List<Problem> overrides(Object bean, Class<?> springs) {
        List<Problem> problems = new ArrayList<>();
        for (Class<?> type = AopUtils.getTargetClass(bean);
                type != null && type != springs;
                type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                Method overridden = ReflectionUtils.findMethod(springs, method.getName(), method.getParameterTypes());
                if (overridden != null && !method.isBridge() && isPassedBy(overridden)) {
                    problems.add(Warning.CUSTOM_MVC.of(
                            nameOf(type) + "#" + method.getName(),
                            "overrides a method of " + springs.getSimpleName() + " that actions do not pass through",
                            remedyFor(method.getName())));
                }
            }
        }
        return problems;
    }

    /** The public methods, and those with no parameter, are accessors and steps of the life cycle. */
    private static boolean isPassedBy(Method method) {
        return Modifier.isProtected(method.getModifiers())
                && method.getParameterCount() > 0
                && !HARMLESS.contains(method.getName());
    }

    private static String nameOf(Class<?> type) {
        return type.isAnonymousClass() ? StringUtils.unqualify(type.getName()) : type.getSimpleName();
    }

    private static String remedyFor(String method) {
        String shared = switch (method) {
            case "createDataBinderFactory" -> "an @InitBinder method of a @ControllerAdvice";
            case "initCorsConfiguration", "getCorsConfiguration", "hasCorsConfigurationSource" ->
                "addCorsMappings of a WebMvcConfigurer";
            case "getMappingForMethod", "createRequestMappingInfo", "registerHandlerMethod" -> "the routes themselves";
            default -> "a HandlerInterceptor";
        };
        return "Move what it does to " + shared + ", which holds for actions too.";
    }

    private static List<Problem> conditions(ActionRegistry registry, RequestMappingHandlerMapping mapping) {
        Method ofType = overridden(mapping, TYPE_CONDITION, Class.class);
        Method ofMethod = overridden(mapping, METHOD_CONDITION, Method.class);
        List<Problem> problems = new ArrayList<>();
        Set<Class<?>> asked = new HashSet<>();
        for (BoundAction action : registry.actions()) {
            Class<?> controller = action.code().controllerType();
            if (ofType != null
                    && Actions.isMatched(action)
                    && asked.add(controller)
                    && hasCondition(mapping, ofType, controller)) {
                problems.add(ignoredCondition(controller.getSimpleName(), mapping));
            }
            if (ofMethod != null
                    && Actions.isMatched(action)
                    && hasCondition(mapping, ofMethod, action.code().method())) {
                problems.add(ignoredCondition(Actions.origin(action), mapping));
            }
        }
        return problems;
    }

    private static @Nullable Method overridden(RequestMappingHandlerMapping mapping, String name, Class<?> parameter) {
        Method method = ReflectionUtils.findMethod(mapping.getClass(), name, parameter);
        return method != null
                        && method.getDeclaringClass() != RequestMappingHandlerMapping.class
                        && method.trySetAccessible()
                ? method
                : null;
    }

    private static boolean hasCondition(RequestMappingHandlerMapping mapping, Method lookup, Object element) {
        try {
            Object condition = lookup.invoke(mapping, element);
            return condition instanceof AbstractRequestCondition<?> known ? !known.isEmpty() : condition != null;
        } catch (ReflectiveOperationException refused) {
            return false; // Spring asks only about a @RequestMapping, and the override may count on one.
        }
    }

    private static Problem ignoredCondition(String origin, RequestMappingHandlerMapping mapping) {
        return Warning.CUSTOM_MVC.of(
                origin,
                "gets a custom condition from " + nameOf(AopUtils.getTargetClass(mapping))
                        + ", but an action answers without it",
                "Use a @RequestMapping method there, or replace the condition with an ActionRole that overrides matches.");
    }
}
