package io.catalyst.internal.mvc;

import io.catalyst.internal.text.ValueText;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.FormatterRegistry;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.method.MethodValidator;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.DefaultDataBinderFactory;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.HandlerMethodValidator;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.InvocableHandlerMethod;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The parts of Spring MVC, as the application has configured them, that actions share with its handler methods. */
public final class MvcSupport {

    private final ApplicationContext context;
    private final RequestMappingHandlerAdapter adapter;

    private final ConversionService conversions;
    private final HandlerMethodArgumentResolverComposite resolvers = new HandlerMethodArgumentResolverComposite();
    private final HandlerMethodArgumentResolverComposite binderResolvers = new HandlerMethodArgumentResolverComposite();
    private final ArgumentResolvers claims;
    private final ResultTypes results;
    private final AdapterSettings settings;

    private final Supplier<List<ControllerAdviceBean>> advice;
    private final SingletonSupplier<MethodValidator> validator;

    public MvcSupport(ApplicationContext context, RequestMappingHandlerAdapter adapter, ConversionService conversions) {
        this.context = context;
        this.adapter = adapter;
        this.conversions = conversions;

        resolvers.addResolvers(adapter.getArgumentResolvers());
        binderResolvers.addResolvers(adapter.getInitBinderArgumentResolvers());
        StockAdapter stock = new StockAdapter(adapter);
        this.claims = new ArgumentResolvers(adapter, stock);
        this.results = new ResultTypes(adapter, stock);
        this.settings = new AdapterSettings(adapter);

        this.advice = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context));
        this.validator = SingletonSupplier.of(() -> HandlerMethodValidator.from(
                adapter.getWebBindingInitializer(),
                DefaultParameterNameDiscoverer.getSharedInstance(),
                resolvedBy(ModelAttributeMethodProcessor.class),
                resolvedBy(RequestParamMethodArgumentResolver.class)));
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

    public ConversionService conversions() {
        return conversions;
    }

    /** Returns a service with only the converters and formatters that the application adds to Spring MVC's. */
    public ApplicationsConversions applicationsConversions() {
        ApplicationsConversions own = new ApplicationsConversions();
        // This is the method that a subclass overrides, and that otherwise asks each WebMvcConfigurer.
        Method add = Objects.requireNonNull(
                ReflectionUtils.findMethod(WebMvcConfigurationSupport.class, "addFormatters", FormatterRegistry.class));
        ReflectionUtils.makeAccessible(add);
        context.getBeanProvider(WebMvcConfigurationSupport.class)
                .forEach(configuration -> ReflectionUtils.invokeMethod(add, configuration, own));
        return own;
    }

    public ControllerMethods methodsOf(Class<?> controller, Predicate<Method> isAction) {
        return ControllerMethods.of(controller, advice.get(), isAction, settings);
    }

    public HandlerMethodArgumentResolverComposite resolvers() {
        return resolvers;
    }

    public ArgumentResolvers claims() {
        return claims;
    }

    public ValueText texts() {
        return new ValueText(() -> conversions);
    }

    public ResultTypes results() {
        return results;
    }

    public AdapterSettings settings() {
        return settings;
    }

    /** Takes whether the action's own parameters are validated as a method's, which the binders then leave to that. */
    public WebDataBinderFactory binders(
            ControllerMethods methods, Object controller, boolean methodValidation, Predicate<Object> isLinkValue) {
        List<InvocableHandlerMethod> initializers =
                new ArrayList<>(methods.binders().size());
        for (ControllerMethods.Entry entry : methods.binders()) {
            InvocableHandlerMethod method = new InvocableHandlerMethod(entry.beanFor(controller), entry.method());
            method.setHandlerMethodArgumentResolvers(binderResolvers);
            method.setDataBinderFactory(new DefaultDataBinderFactory(adapter.getWebBindingInitializer()));
            initializers.add(method);
        }
        FormBinders binders = new FormBinders(initializers, adapter.getWebBindingInitializer(), isLinkValue);
        binders.setMethodValidationApplicable(methodValidation);
        return binders;
    }

    /** Returns one binder for all the requests of an action's named values, or null if each needs its own. */
    public @Nullable WebDataBinderFactory valueBinder(ControllerMethods methods, List<MethodParameter> parameters) {
        if (methods.binders().isEmpty()
                && adapter.getClass() == RequestMappingHandlerAdapter.class
                && adapter.getWebBindingInitializer() instanceof ConfigurableWebBindingInitializer stock
                && stock.getClass() == ConfigurableWebBindingInitializer.class
                && ObjectUtils.isEmpty(stock.getPropertyEditorRegistrars())
                && stock.getConversionService() != null) {
            return new ValueBinder(stock.getConversionService(), parameters);
        }
        return null;
    }

    /** For methods that need validating only: it needs the validation API. */
    @Nullable
    public MethodValidator validator() {
        return validator.get();
    }

    public String message(String code) {
        return Objects.requireNonNullElse(context.getMessage(code, null, code, LocaleContextHolder.getLocale()), code);
    }
}
