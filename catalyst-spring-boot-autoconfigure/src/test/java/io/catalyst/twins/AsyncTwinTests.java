package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.GET;
import io.catalyst.internal.mvc.MvcSupport;
import io.catalyst.support.Mvc;
import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** The async settings and the body advice are those of Spring's adapter, however they got there. */
class AsyncTwinTests {
    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();
    private static final CallableProcessingInterceptor SETS_TENANT = new CallableProcessingInterceptor() {
        @Override
        public <T> void preProcess(NativeWebRequest request, Callable<T> task) {
            TENANT.set("acme");
        }
    };

    @ParameterizedTest
    @ValueSource(classes = {OnTheAdapter.class, BySubclass.class})
    void anInterceptorAndATimeOutHold(Class<?> settings) {
        try (TestApp app = TestApp.start(Twins.class, Jobs.class, settings)) {
            assertThat(Twins.both(app, "GET /jobs/tenant")).hasToString("200 acme");
            assertThat(Twins.both(app, "GET /jobs/never").status()).isEqualTo(503);
        }
    }

    @Test
    void adviceThatWasSetOnTheAdapterSeesAnAdoptedEntity() {
        try (TestApp app = TestApp.start(Jobs.class, OnTheAdapter.class, Shouting.class)) {
            assertThat(app.get("/jobs/adopted")).hasToString("200 DONE");
        }
    }

    @Test
    void everyPrivateFieldOfTheAdapterIsFound() {
        Mvc.runner()
                .run(app -> assertThat(app.getBean(MvcSupport.class).settings().unreadable())
                        .isEmpty());
    }

    @RestController
    static class Jobs {
        @Twin
        Callable<String> tenant() {
            return TENANT::get;
        }

        @Twin
        CompletableFuture<String> never() {
            return new CompletableFuture<>();
        }

        @GET("adopted")
        void adopted(Context c) throws IOException {
            c.res().from(ResponseEntity.ok("done"));
        }
    }

    static class OnTheAdapter implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                adapter.setAsyncRequestTimeout(500);
                adapter.setCallableInterceptors(List.of(SETS_TENANT));
            }
            return bean;
        }
    }

    static class BySubclass extends WebMvcConfigurationSupport {
        @Override
        protected void configureAsyncSupport(AsyncSupportConfigurer async) {
            async.setDefaultTimeout(500).registerCallableInterceptors(SETS_TENANT);
        }
    }

    static class Shouting implements BeanPostProcessor, ResponseBodyAdvice<String> {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                adapter.setResponseBodyAdvice(List.of(this));
            }
            return bean;
        }

        @Override
        public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public String beforeBodyWrite(
                String body,
                MethodParameter result,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return body.toUpperCase(Locale.ROOT);
        }
    }
}
