package io.catalyst.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.catalyst.autoconfigure.CatalystAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** An application without a server, for tests of wiring and of the flow. */
public final class Mvc {

    private Mvc() {}

    public static WebApplicationContextRunner runner(Class<?>... beans) {
        return new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        JacksonAutoConfiguration.class,
                        HttpMessageConvertersAutoConfiguration.class,
                        WebMvcAutoConfiguration.class,
                        CatalystAutoConfiguration.class))
                .withUserConfiguration(beans);
    }

    /** Returns the status and the body of the answer to a GET. */
    public static String get(WebApplicationContext app, String path) throws Exception {
        MockHttpServletResponse response = MockMvcBuilders.webAppContextSetup(app)
                .build()
                .perform(MockMvcRequestBuilders.get(path))
                .andReturn()
                .getResponse();
        return (response.getStatus() + " " + response.getContentAsString(UTF_8)).trim();
    }
}
