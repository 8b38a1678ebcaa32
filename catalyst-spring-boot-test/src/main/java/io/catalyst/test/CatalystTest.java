package io.catalyst.test;

import io.catalyst.Context;
import io.catalyst.autoconfigure.CatalystAutoConfiguration;
import io.catalyst.autoconfigure.CatalystSliceAutoConfiguration;
import io.catalyst.internal.input.CatalystEncodingFilter;
import jakarta.servlet.Filter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.core.env.MapPropertySource;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.context.support.GenericWebApplicationContext;

/**
 * Gives a {@link MockMvc} for some controller objects, and shows what a request did inside: {@code Catalyst::Test}'s
 * {@code ctx_request}. The latter also works with the {@code MockMvc} of {@code @WebMvcTest} and
 * {@code @SpringBootTest}.
 */
public final class CatalystTest {

    private CatalystTest() {}

    /** Returns a {@code MockMvc} for some objects, with no application and no properties. */
    public static MockMvc mockMvc(Object... beans) {
        return mockMvc(Map.of(), beans);
    }

    /**
     * Returns a {@code MockMvc} for some objects, with no application. They are used as they are: nothing is injected,
     * and no aspect applies.
     *
     * @param properties as in {@code application.properties}
     * @param beans controllers, and any advice, views, models, roles and plugins. Each is named after its class
     */
    public static MockMvc mockMvc(Map<String, ?> properties, Object... beans) {
        GenericWebApplicationContext context = new GenericWebApplicationContext(new MockServletContext());
        context.getEnvironment()
                .getPropertySources()
                .addFirst(new MapPropertySource("test", new LinkedHashMap<>(properties)));
        for (Object bean : beans) {
            String name = StringUtils.uncapitalize(ClassUtils.getUserClass(bean).getSimpleName());
            context.getBeanFactory()
                    .registerSingleton(name.isEmpty() ? bean.getClass().getName() : name, bean);
        }
        new AnnotatedBeanDefinitionReader(context).register(Wiring.class);
        context.refresh();
        return MockMvcBuilders.webAppContextSetup(context)
                .addFilters(context.getBeansOfType(CatalystEncodingFilter.class)
                        .values()
                        .toArray(Filter[]::new))
                .build();
    }

    /**
     * Returns the context of a request, as its actions left it.
     *
     * @throws IllegalStateException if no action ran
     */
    public static Context context(MvcResult result) {
        Recorder.Recording recording = Recorder.of(result.getRequest());
        Assert.state(
                recording != null,
                () -> "No action ran for " + result.getRequest().getRequestURI() + ". The status was "
                        + result.getResponse().getStatus());
        return recording.context();
    }

    /**
     * Returns what ran, in the order in which it began: private paths, and components such as
     * {@code JsonView->process}.
     */
    public static List<String> actions(MvcResult result) {
        Recorder.Recording recording = Recorder.of(result.getRequest());
        return recording == null ? List.of() : List.copyOf(recording.steps());
    }

    /** Spring MVC with JSON, and the dispatcher. As in a slice, what the objects refer to may be absent. */
    @ImportAutoConfiguration({
        JacksonAutoConfiguration.class,
        HttpMessageConvertersAutoConfiguration.class,
        WebMvcAutoConfiguration.class,
        CatalystAutoConfiguration.class,
        CatalystSliceAutoConfiguration.class,
        RecorderAutoConfiguration.class
    })
    static final class Wiring {}
}
