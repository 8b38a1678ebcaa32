package io.catalyst.port;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.ByteArrayResource;

class TemplateSettingsTests {
    private static Optional<TemplateSettings> of(String defaultView, PerlView... views) {
        return TemplateSettings.of(
                new Dump("", "App", List.of(), List.of(), false, defaultView, List.of(views), List.of()));
    }

    private static PerlView view(String name, Map<String, Object> config, String... omitted) {
        return new PerlView(name, true, config, List.of(omitted));
    }

    /** Returns the properties as an application reads them. */
    private static StandardEnvironment read(TemplateSettings settings) throws IOException {
        StandardEnvironment environment = new StandardEnvironment();
        new YamlPropertySourceLoader()
                .load("test", new ByteArrayResource(settings.yaml().getBytes(UTF_8)))
                .forEach(environment.getPropertySources()::addFirst);
        return environment;
    }

    @Test
    void theOptionsOfTheDefaultViewArriveAsTheyWere() throws IOException {
        Map<String, Object> config = Map.of(
                "INCLUDE_PATH",
                List.of("/srv/a b", "/srv/ü/"),
                "WRAPPER",
                "outer.tt:inner.tt",
                "ENCODING",
                "utf8",
                "TEMPLATE_EXTENSION",
                ".tt2",
                "START_TAG",
                "\\[${x}: \"",
                "POST_CHOMP",
                "1",
                "TRIM",
                "yes",
                "STRICT",
                "0",
                "EVAL_PERL",
                "0",
                "CLASS",
                "Template");
        TemplateSettings settings =
                of("Web", view("Mail", Map.of()), view("Web", config)).orElseThrow();
        StandardEnvironment read = read(settings);
        assertThat(Stream.of(
                                "include-path[0]",
                                "include-path[1]",
                                "wrapper[0]",
                                "wrapper[1]",
                                "encoding",
                                "extension",
                                "start-tag",
                                "post-chomp",
                                "trim",
                                "strict",
                                "escape")
                        .map(key -> read.getProperty("catalyst.tt." + key)))
                .containsExactly(
                        "file:/srv/a b/",
                        "file:/srv/ü/",
                        "outer.tt",
                        "inner.tt",
                        "UTF-8",
                        ".tt2",
                        "\\[${x}: \"",
                        "1",
                        "true",
                        "false",
                        "false");
        assertThat(read.getProperty("catalyst.default-view")).isEqualTo("HTML");
        assertThat(settings.notes()).singleElement().asString().contains("view Mail");
    }

    @Test
    void whatIsNotCarriedOverIsNamed() throws IOException {
        PerlView json = new PerlView("JSON", false, Map.of(), List.of());
        TemplateSettings settings = of(
                        "JSON",
                        json,
                        view(
                                "Web",
                                Map.of("EVAL_PERL", "1", "CATALYST_VAR", "Catalyst", "COMPILE_DIR", "/tmp"),
                                "FILTERS"))
                .orElseThrow();
        assertThat(settings.notes())
                .extracting(note -> note.split(" ")[2])
                .containsExactly("CATALYST_VAR", "EVAL_PERL", "FILTERS");
        assertThat(read(settings).getProperty("catalyst.default-view")).isNull();
        assertThat(read(settings).getProperty("catalyst.tt.encoding")).isEqualTo("ISO-8859-1");
        assertThat(of("JSON", json)).isEmpty();
    }
}
