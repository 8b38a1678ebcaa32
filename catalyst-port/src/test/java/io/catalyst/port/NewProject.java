package io.catalyst.port;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A project that {@code new} writes, in the package {@code shop}. */
record NewProject(Path directory) {
    Run write(Path... dump) {
        return Run.of(Stream.concat(
                        Stream.of("new", "--package", "shop", "--out", directory.toString()),
                        Stream.of(dump).map(Path::toString))
                .toArray(String[]::new));
    }

    Path source(String name) {
        return directory.resolve("src/main/java/shop/" + name + ".java");
    }

    /** Compiles it with its test, and starts it on a free port, without the bridge. */
    ConfigurableApplicationContext start() throws Exception {
        Path classes = Files.createTempDirectory(directory, "classes");
        Files.writeString(
                classes.resolve("application.yml"),
                Files.readString(directory.resolve("src/main/resources/application.yml"))
                        .replaceAll("catalyst.bridge.*", ""));
        List<String> arguments =
                new ArrayList<>(List.of("-encoding", "UTF-8", "-parameters", "-proc:none", "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(directory.resolve("src"))) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as("%s", errors.toString(UTF_8)).isZero();
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, own);
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return new SpringApplicationBuilder(loader.loadClass("shop.Application"))
                    .properties("server.port=0", "server.shutdown=immediate")
                    .run();
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }

    static int portOf(ConfigurableApplicationContext app) {
        return app.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }
}
