package io.catalyst.internal.binding;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.method.MethodValidator;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.AsyncWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.DeferredResultProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.HandlerMethodValidator;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The parts of Spring MVC, as the application has configured them, that actions share with its handler methods. */
public final class MvcSupport {

    private final ApplicationContext context;
    private final RequestMappingHandlerAdapter adapter;
    private final List<WebMvcConfigurer> configurers;
    private final ConversionService conversions;
    private final HandlerMethodArgumentResolverComposite resolvers = new HandlerMethodArgumentResolverComposite();
    private final HandlerMethodArgumentResolverComposite binderResolvers = new HandlerMethodArgumentResolverComposite();
    private final HandlerMethodReturnValueHandlerComposite resultHandlers =
            new HandlerMethodReturnValueHandlerComposite();
    private final Map<Class<?>, ControllerMethods> methods = new ConcurrentHashMap<>();
    private final Supplier<List<ControllerAdviceBean>> advice;
    private final SingletonSupplier<MethodValidator> validator;
    private final AsyncSettings async = new AsyncSettings();

    public MvcSupport(
            ApplicationContext context,
            RequestMappingHandlerAdapter adapter,
            ConversionService conversions,
            List<WebMvcConfigurer> configurers) {
        this.context = context;
        this.adapter = adapter;
        this.conversions = conversions;
        this.configurers = configurers;
        resolvers.addResolvers(adapter.getArgumentResolvers());
        binderResolvers.addResolvers(adapter.getInitBinderArgumentResolvers());
        resultHandlers.addHandlers(adapter.getReturnValueHandlers());
        this.advice = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context));
        this.validator = SingletonSupplier.of(() -> HandlerMethodValidator.from(
                adapter.getWebBindingInitializer(),
                DefaultParameterNameDiscoverer.getSharedInstance(),
                resolvedBy(ModelAttributeMethodProcessor.class),
                resolvedBy(RequestParamMethodArgumentResolver.class)));
        // The adapter does not show its async settings, so they are collected again.
        configurers.forEach(configurer -> configurer.configureAsyncSupport(async));
    }

    private Predicate<MethodParameter> resolvedBy(Class<?> type) {
        return parameter -> type.isInstance(resolvers.getArgumentResolver(parameter));
    }

    public ApplicationContext context() {
        return context;
    }

    public RequestMappingHandlerAdapter adapter() {
        return adapter;
    }

    public ArgumentPlanner newPlanner() {
        return new ArgumentPlanner(new SegmentConversions(conversions, configurers), resolvers.getResolvers());
    }

    public ControllerMethods methodsOf(Class<?> controller) {
        return methods.computeIfAbsent(controller, type -> ControllerMethods.of(type, advice.get()));
    }

    public HandlerMethodArgumentResolverComposite resolvers() {
        return resolvers;
    }

    public HandlerMethodArgumentResolverComposite binderResolvers() {
        return binderResolvers;
    }

    public HandlerMethodReturnValueHandlerComposite resultHandlers() {
        return resultHandlers;
    }

    /** For methods that need validating only: it needs the validation API. */
    @Nullable
    public MethodValidator validator() {
        return validator.get();
    }

    public String message(String code) {
        return Objects.requireNonNullElse(context.getMessage(code, null, code, LocaleContextHolder.getLocale()), code);
    }

    /** Readies the request for a result that may come later, and returns it as Spring's result handlers take it. */
    public NativeWebRequest allowAsync(HttpServletRequest request, HttpServletResponse response) {
        return async.apply(request, response);
    }

    private static final class AsyncSettings extends AsyncSupportConfigurer {

        NativeWebRequest apply(HttpServletRequest request, HttpServletResponse response) {
            AsyncWebRequest asyncRequest = WebAsyncUtils.createAsyncWebRequest(request, response);
            asyncRequest.setTimeout(getTimeout());
            WebAsyncManager manager = WebAsyncUtils.getAsyncManager(request);
            Optional.ofNullable(getTaskExecutor()).ifPresent(manager::setTaskExecutor);
            manager.setAsyncWebRequest(asyncRequest);
            manager.registerCallableInterceptors(
                    getCallableInterceptors().toArray(CallableProcessingInterceptor[]::new));
            manager.registerDeferredResultInterceptors(
                    getDeferredResultInterceptors().toArray(DeferredResultProcessingInterceptor[]::new));
            return asyncRequest;
        }
    }
}
