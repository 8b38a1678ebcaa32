package io.catalyst.tt;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.autoconfigure.CatalystAutoConfiguration;
import io.catalyst.tt.internal.spring.TemplateToolkitAutoConfiguration;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;

class StartupTests {
    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    DispatcherServletAutoConfiguration.class,
                    WebMvcAutoConfiguration.class,
                    CatalystAutoConfiguration.class,
                    TemplateToolkitAutoConfiguration.class));

    @ParameterizedTest
    @CsvSource({
        "wraper=x, catalyst.tt.wraper",
        "pre-chomp=4, 'Give 0, 1, 2 or 3'",
        "start-tag=[%, Give a Perl regex",
        "end-tag=x*, does not match the empty text",
        "tag-style=curly, catalyst.tt.tag-style",
        "extension=tt, with its dot",
        "wrapper=../x.tt, within the include path",
        "include-path=http://127.0.0.1/, is no folder of templates"
    })
    void aBadPropertyStopsStartUp(String property, String message) {
        runner.withPropertyValues("catalyst.tt." + property)
                .run(app -> assertThat(app).getFailure().hasStackTraceContaining(message));
    }

    @Test
    void aNameThatIsAddedTwiceStopsStartUp() {
        runner.withBean(TemplateExtension.class, () -> registry -> {
                    registry.plugin("Tax", call -> 1);
                    registry.plugin("tax", call -> 2);
                })
                .run(app -> assertThat(app).getFailure().hasStackTraceContaining("plugin \"tax\" is added twice"));
    }

    @Test
    void mistakesAreWarningsWithTheirPlace(@TempDir Path folder) throws IOException {
        Site.write(folder, "a/page.tt", "[% INCLUDE part.inc %]\n[% INCLUDE gone.tt; c.uri_for_action('/nothing') %]");
        Site.write(folder, "part.inc", "\n\n[% IF %]");
        Site.write(
                folder,
                "quiet.tt",
                "[% TRY; INCLUDE optional.tt; CATCH; END; INSERT script.js; INCLUDE own; BLOCK own; END %]");
        Site.write(folder, "script.js", "[% IF %]");
        Site.write(folder, "meant.tt", "[% INCLUDE themed.tt %]");
        runner.withPropertyValues(
                        "catalyst.tt.include-path=file:" + folder,
                        "catalyst.tt.wrapper=layuot.tt",
                        "catalyst.warnings.fail=true",
                        "catalyst.warnings.ignore=unknown-template:meant.tt")
                .run(app -> assertThat(app)
                        .getFailure()
                        .hasMessageContainingAll(
                                "[unknown-template] a/page.tt, line 2, names \"gone.tt\"",
                                "[unknown-target] a/page.tt, line 2,",
                                "[template-syntax] part.inc",
                                "line 3",
                                "layuot.tt")
                        .hasMessageNotContainingAny("quiet.tt,", "script.js", "themed.tt"));
    }

    @Test
    void theClassPathIsCheckedWithinJars(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("my pages.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
            for (String name : List.of("templates/", "templates/é/", "templates/é/a b.tt")) {
                jar.putNextEntry(new JarEntry(name));
            }
            jar.write("[% END %]".getBytes(StandardCharsets.UTF_8));
        }
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {file.toUri().toURL()}, getClass().getClassLoader())) {
            runner.withClassLoader(loader)
                    .withPropertyValues("catalyst.warnings.fail=true")
                    .run(app -> assertThat(app).getFailure().hasMessageContaining("[template-syntax] é/a b.tt"));
        }
    }
}
