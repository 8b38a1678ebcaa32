package io.catalyst.tt;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.tt.internal.value.Limits;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.io.DefaultResourceLoader;

/** Runs the examples of the manual's page on templates. */
class ManualTests {
    private static final String IMPORTS = """
            package example;
            import io.catalyst.Context;
            import io.catalyst.annotation.*;
            import io.catalyst.tt.*;
            import io.catalyst.view.*;
            import java.math.*;
            import java.util.*;
            import org.springframework.stereotype.*;
            """;

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(Path.of("../docs/templates.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void theExamplesDoWhatThePageShows(@TempDir Path directory) throws Exception {
        Path source = Files.writeString(directory.resolve("Example.java"), IMPORTS + String.join("", blocks("java")));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-parameters",
                                "-proc:none",
                                source.toString(),
                                "-d",
                                directory.toString()))
                .isZero();
        Site.write(directory, "application.yml", String.join("", blocks("yaml")));
        for (String template : blocks("html")) {
            Site.write(directory, "templates/" + template.split(" ", 3)[1], template);
        }
        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {directory.toUri().toURL()}, getClass().getClassLoader());
                Site site = Site.start(new SpringApplicationBuilder(
                                new DefaultResourceLoader(loader),
                                Main.class,
                                loader.loadClass("example.BooksController"),
                                loader.loadClass("example.ShopHelpers"))
                        .properties("catalyst.warnings.fail=true"))) {
            assertThat(blocks("console")).hasSize(2);
            for (String console : blocks("console")) {
                String[] lines = console.split("\n", 2);
                assertThat(site.get(lines[0].replace("$ curl localhost:8080", "")))
                        .isEqualTo(lines[1]);
            }
        }
    }

    @Test
    void thePageStatesEveryLimit() throws Exception {
        String page = Files.readString(Path.of("../docs/templates.md"));
        for (Field limit : Limits.class.getFields()) {
            assertThat(page).as(limit.getName()).contains(String.format(Locale.ROOT, " %,d", limit.get(null)));
        }
    }

    @EnableAutoConfiguration
    static class Main {}
}
