package io.catalyst.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.support.TestApp;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.DefaultResourceLoader;

/** A catch-all yields to the static files of Boot's default locations, which are not searched for every request. */
class StaticFileTests {

    @Test
    void filesOfJarsAndDirectoriesAreFoundAndSoAreNewOnes(@TempDir Path dir) throws Exception {
        Path jar = dir.resolve("assets.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : new String[] {
                "static/", "static/packed/", "static/packed/a", "static/bare", "resources/b.txt", "resources/unlisted/c"
            }) {
                out.putNextEntry(new JarEntry(name));
                out.write((name.endsWith("/") ? "" : "jar").getBytes(UTF_8));
            }
        }
        Path files = Files.createDirectories(dir.resolve("classes/public/loose"));
        Files.writeString(files.resolve("a"), "file");
        URL[] urls = {jar.toUri().toURL(), dir.resolve("classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader());
                TestApp app = TestApp.start(new DefaultResourceLoader(loader), Root.class)) {
            assertThat(app.get("/packed/a")).hasToString("200 jar");
            assertThat(app.get("/b.txt")).hasToString("200 jar");
            assertThat(app.get("/p%61cked/a")).hasToString("200 jar");
            assertThat(app.get("/unlisted/c"))
                    .as("in a folder that the jar has no entry for")
                    .hasToString("200 jar");
            assertThat(app.get("/bare")).hasToString("200 jar");
            assertThat(app.get("/loose/a")).hasToString("200 file");
            assertThat(app.get("/loose/b")).hasToString("200 action");
            assertThat(app.get("/later")).hasToString("200 action");

            Files.writeString(files.resolveSibling("later"), "new");

            assertThat(app.get("/later")).hasToString("200 new");
        }
    }

    @CatalystController(namespace = "")
    static class Root {
        @io.catalyst.annotation.Path
        void any(Context c, String... args) {
            c.res().body("action");
        }
    }
}
