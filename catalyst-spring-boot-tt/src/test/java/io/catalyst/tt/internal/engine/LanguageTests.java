package io.catalyst.tt.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.catalyst.tt.internal.value.Failure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs the cases in {@code language/*.json}, each with the variables of {@code variables.json}. Their outputs are those
 * of Template Toolkit 2.27, but for {@code escaping.json}, which is about what Perl does not do. Where a case has an
 * error, Perl has one too.
 */
class LanguageTests {
    private static final JsonMapper JSON = JsonMapper.shared();

    record Case(
            String name,
            String template,
            Map<String, String> files,
            Map<String, Object> options,
            String output,
            String error) {}

    @TestFactory
    Stream<DynamicContainer> templatesRenderAsInPerl() {
        return Stream.of("directives", "expressions", "text", "methods", "filters", "options")
                .map(topic -> dynamicContainer(topic, tests(topic, false)));
    }

    @TestFactory
    Stream<DynamicTest> aVariablesTextIsEscapedOnce() {
        return tests("escaping", true);
    }

    private static Stream<DynamicTest> tests(String topic, boolean escape) {
        return cases(topic).stream()
                .map(each -> dynamicTest(each.name, () -> {
                    Map<String, String> files = new HashMap<>(Objects.requireNonNullElse(each.files, Map.of()));
                    files.put("page.tt", each.template);
                    Map<String, Object> options = new HashMap<>(Objects.requireNonNullElse(each.options, Map.of()));
                    options.put("escape", escape);
                    Supplier<String> page = () -> Pages.render(files, "page.tt", variables(), options);
                    if (each.error == null) {
                        assertThat(page.get()).as(each.template).isEqualTo(each.output);
                    } else {
                        assertThatThrownBy(page::get, each.template)
                                .isInstanceOf(Failure.class)
                                .hasMessageContainingAll(each.error, "page.tt line ");
                    }
                }));
    }

    static List<Case> cases(String topic) {
        return read(topic, new TypeReference<List<Case>>() {});
    }

    static Map<String, Object> variables() {
        return read("variables", new TypeReference<Map<String, Object>>() {});
    }

    private static <T> T read(String name, TypeReference<T> type) {
        return JSON.readValue(LanguageTests.class.getResourceAsStream("/language/" + name + ".json"), type);
    }
}
