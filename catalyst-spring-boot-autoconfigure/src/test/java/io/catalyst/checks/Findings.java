package io.catalyst.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.internal.problem.SetupException;
import io.catalyst.support.Mvc;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

/** Starts applications on which every warning is fatal. */
final class Findings {
    private Findings() {}

    /** Takes the classes of the application's beans, and its properties as {@code name=value}. */
    private static WebApplicationContextRunner runner(Object... parts) {
        WebApplicationContextRunner runner = Mvc.runner().withPropertyValues("catalyst.warnings.fail=true");
        for (Object part : parts) {
            runner = part instanceof Class<?> bean
                    ? runner.withUserConfiguration(bean)
                    : runner.withPropertyValues(part.toString());
        }
        return runner;
    }

    /** Returns the lines of the message with which start-up stops. */
    static List<String> failure(Object... parts) {
        List<String> lines = new ArrayList<>();
        runner(parts).run(app -> {
            assertThat(app).hasFailed();
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(app.getStartupFailure());
            assertThat(cause).isInstanceOf(SetupException.class);
            lines.addAll(cause.getMessage().lines().toList());
        });
        return lines;
    }

    /** Asserts that there is one line for each text, which it contains, and no other. */
    static void assertFound(List<String> lines, String... texts) {
        assertThat(lines).hasSameSizeAs(texts);
        assertThat(String.join("\n", lines)).contains(texts);
    }

    static void sound(Object... parts) {
        runner(parts).run(app -> assertThat(app).hasNotFailed());
    }

    /** Returns the status and the body, or the target of a redirect, from an application that has no warning. */
    static String answer(String line, Object... parts) {
        StringBuilder answer = new StringBuilder();
        runner(parts).run(app -> {
            assertThat(app).hasNotFailed();
            String[] words = line.split(" ");
            MockHttpServletResponse response = MockMvcBuilders.webAppContextSetup(app)
                    .build()
                    .perform(MockMvcRequestBuilders.request(HttpMethod.valueOf(words[0]), URI.create(words[1])))
                    .andReturn()
                    .getResponse();
            answer.append(response.getStatus())
                    .append(' ')
                    .append(Objects.requireNonNullElse(response.getRedirectedUrl(), response.getContentAsString()));
        });
        return answer.toString().trim();
    }
}
