package io.catalyst.checks;

import static io.catalyst.checks.Findings.answer;
import static io.catalyst.checks.Findings.assertFound;
import static io.catalyst.checks.Findings.failure;
import static io.catalyst.checks.Findings.sound;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.annotation.GET;
import io.catalyst.internal.mvc.MvcSupport;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.MethodParameter;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.condition.ParamsRequestCondition;
import org.springframework.web.servlet.mvc.condition.RequestCondition;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class CustomMvcTests {
    @Test
    void anOverrideThatActionsPassByIsNamed() {
        assertFound(
                failure(Hats.class, Overriding.class),
                "[custom-mvc] Auditing#handleInternal overrides a method of RequestMappingHandlerAdapter",
                "[custom-mvc] CustomMvcTests$Overriding$2#lookupHandlerMethod overrides");
        assertThat(answer("GET /hats", Hats.class, Intercepting.class)).isEqualTo("202 hats");
    }

    @Test
    void withNoActionsThereIsNothingToMiss() {
        sound(Overriding.class, Late.class);
    }

    @Test
    void aCustomConditionOnAnActionOrItsClassIsNamed() {
        assertFound(
                failure(BetaAction.class, BetaClass.class, Conditions.class),
                "[custom-mvc] BetaAction#caps gets a custom condition",
                "[custom-mvc] BetaClass gets a custom condition");
        assertThat(answer("GET /caps", BetaMapping.class, Hats.class, Conditions.class))
                .isEqualTo("404");
        assertThat(answer("GET /caps?beta", BetaMapping.class, Hats.class, Conditions.class))
                .isEqualTo("200 caps");
    }

    @Test
    void aListThatChangesLateIsNamed() {
        assertFound(
                failure(Hats.class, Late.class),
                "[custom-mvc] RequestMappingHandlerAdapter#setArgumentResolvers was called after",
                "#setReturnValueHandlers was called after");
        assertThat(answer("GET /hats/mine", Hats.class, Early.class)).isEqualTo("200 Ann");
    }

    @Test
    void aSettingThatCannotBeReadIsNamed() {
        assertFound(
                failure(Hats.class, OtherSpring.class),
                "[custom-mvc] RequestMappingHandlerAdapter#taskExecutor cannot be read");
    }

    /** Stands in for a version of Spring that has renamed a field. */
    static class OtherSpring implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof MvcSupport mvc) {
                ReflectionTestUtils.setField(mvc.settings(), "unreadable", List.of("taskExecutor"));
            }
            return bean;
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Beta {}

    @RestController
    static class Hats {
        @GET("")
        String list() {
            return "hats";
        }

        @GET("mine")
        String mine(@Beta String owner) {
            return owner;
        }
    }

    @RestController
    static class BetaAction {
        @GET("")
        @Beta
        void caps() {}
    }

    @RestController
    @Beta
    static class BetaClass {
        @GET("")
        void caps() {}
    }

    @RestController
    static class BetaMapping {
        @GetMapping("/caps")
        @Beta
        String caps() {
            return "caps";
        }
    }

    static class Auditing extends RequestMappingHandlerAdapter {
        @Override
        protected ModelAndView handleInternal(
                HttpServletRequest request, HttpServletResponse response, HandlerMethod method) throws Exception {
            response.setStatus(202);
            return super.handleInternal(request, response, method);
        }

        @Override
        public void afterPropertiesSet() {
            setSynchronizeOnSession(true);
            super.afterPropertiesSet();
        }
    }

    static class Overriding implements WebMvcRegistrations {
        @Override
        public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
            return new Auditing() {};
        }

        @Override
        public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
            return new RequestMappingHandlerMapping() {
                @Override
                protected HandlerMethod lookupHandlerMethod(String path, HttpServletRequest request) throws Exception {
                    return path.contains("old") ? null : super.lookupHandlerMethod(path, request);
                }
            };
        }
    }

    static class Intercepting implements WebMvcConfigurer, HandlerInterceptor {
        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(this);
        }

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            response.setStatus(202);
            return true;
        }
    }

    static class Conditions implements WebMvcRegistrations {
        @Override
        public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
            return new RequestMappingHandlerMapping() {
                @Override
                protected RequestCondition<?> getCustomTypeCondition(Class<?> type) {
                    return conditionOf(type);
                }

                @Override
                protected RequestCondition<?> getCustomMethodCondition(Method method) {
                    return conditionOf(method);
                }
            };
        }

        private static RequestCondition<?> conditionOf(AnnotatedElement element) {
            return element.isAnnotationPresent(Beta.class) ? new ParamsRequestCondition("beta") : null;
        }
    }

    static class Owners implements HandlerMethodArgumentResolver {
        static void addTo(RequestMappingHandlerAdapter adapter) {
            adapter.setArgumentResolvers(Stream.concat(Stream.of(new Owners()), adapter.getArgumentResolvers().stream())
                    .toList());
        }

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.hasParameterAnnotation(Beta.class);
        }

        @Override
        public Object resolveArgument(
                MethodParameter parameter,
                ModelAndViewContainer model,
                NativeWebRequest request,
                WebDataBinderFactory binders) {
            return "Ann";
        }
    }

    static class Late {
        @EventListener
        void change(ContextRefreshedEvent event) {
            RequestMappingHandlerAdapter adapter =
                    event.getApplicationContext().getBean(RequestMappingHandlerAdapter.class);
            Owners.addTo(adapter);
            adapter.setReturnValueHandlers(
                    adapter.getReturnValueHandlers().stream().skip(1).toList());
        }
    }

    static class Early implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                Owners.addTo(adapter);
            }
            return bean;
        }
    }
}
