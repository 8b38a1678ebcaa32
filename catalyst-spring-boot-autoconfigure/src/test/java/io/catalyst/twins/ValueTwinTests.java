package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.TestApp;
import io.catalyst.support.Twin;
import io.catalyst.support.Twins;
import java.io.File;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Named values and bare bodies are bound with no model and no binder of their own, to the same result. */
class ValueTwinTests {

    @AutoClose
    static final TestApp APP = TestApp.start(Twins.class, Values.class, Trimmed.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /values/number?n=0x1F           | 200 31 Optional.empty 20
            /values/number?n=1&n=2&m=&max=  | 200 1 Optional.empty 20
            /values/number?n=+1&m=2&max=3   | 200 1 Optional[2] 3
            /values/number?n=               | 400
            /values/number?n=x              | 400
            /values/several?a=1&a=2&all=3,4 | 200 1,2 [3, 4]
            /values/day?day=24.12.2026      | 200 2026-12-24
            /values/day?day=2026-12-24      | 200 2026-12-24
            /values/day?day=24.13.2026      | 400
            /values/edited?file=a.txt       | 200 a.txt
            /values/text?a=+b+              | 200 [ b ]
            /trimmed/text?a=+b+             | 200 [b]
            """)
    void aValueIsConvertedAsInAHandlerMethod(String target, String answer) {
        assertThat(Twins.both(APP, "GET " + target).toString()).startsWith(answer);
    }

    @Test
    void theInitializersEditorsApply() {
        try (TestApp app = TestApp.start(Twins.class, Values.class, Editors.class)) {
            assertThat(Twins.both(app, "GET /values/text?a=+b+")).hasToString("200 [b]");
        }
    }

    @Test
    void aBodyMayBeOptional() {
        assertThat(Twins.both(APP, "PUT /values/body")).hasToString("200 Optional.empty");
        assertThat(Twins.both(APP, "PUT /values/body", call -> call.body("application/json", "[1]")))
                .hasToString("200 Optional[[1]]");
    }

    @RestController
    static class Values {
        @Twin
        String number(@RequestParam int n, @RequestParam Optional<Long> m, @RequestParam(defaultValue = "20") int max) {
            return n + " " + m + " " + max;
        }

        @Twin
        String several(@RequestParam String a, @RequestParam List<Integer> all) {
            return a + " " + all;
        }

        @Twin
        String day(@RequestParam @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day) {
            return day.toString();
        }

        @Twin
        String edited(@RequestParam File file) {
            return file.getName();
        }

        @Twin
        String text(@RequestParam String a) {
            return "[" + a + "]";
        }

        @Twin
        String body(@RequestBody Optional<List<Integer>> numbers) {
            return numbers.toString();
        }
    }

    @RestController
    static class Trimmed {
        @InitBinder
        void trim(WebDataBinder binder) {
            binder.registerCustomEditor(String.class, new StringTrimmerEditor(false));
        }

        @Twin
        String text(@RequestParam String a) {
            return "[" + a + "]";
        }
    }

    static class Editors implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof RequestMappingHandlerAdapter adapter) {
                ((ConfigurableWebBindingInitializer) adapter.getWebBindingInitializer())
                        .setPropertyEditorRegistrar(
                                editors -> editors.registerCustomEditor(String.class, new StringTrimmerEditor(false)));
            }
            return bean;
        }
    }
}
