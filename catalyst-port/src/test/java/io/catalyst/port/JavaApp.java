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

/** Compiles what the command wrote, and starts it with the configuration that it suggested. */
final class JavaApp {
    private JavaApp() {}

    static ConfigurableApplicationContext start(Path directory, Run run, int port) throws Exception {
        Files.writeString(
                directory.resolve("src/shop/Application.java"),
                "package shop; @org.springframework.boot.autoconfigure.SpringBootApplication class Application {}");
        return start(directory, run.configuration() + "\nmanagement.endpoints.web.exposure.include: catalyst", port);
    }

    /** Takes all that is below {@code src}, and the text of {@code application.yml}. */
    static ConfigurableApplicationContext start(Path directory, String configuration, int port) throws Exception {
        Path classes = Files.createTempDirectory(directory, "classes");
        Files.writeString(classes.resolve("application.yml"), configuration);
        List<String> arguments =
                new ArrayList<>(List.of("-encoding", "UTF-8", "-parameters", "-proc:none", "-d", classes.toString()));
        try (Stream<Path> sources = Files.walk(directory.resolve("src"))) {
            sources.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as("%s", errors.toString(UTF_8)).isZero();
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, own);
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return new SpringApplicationBuilder(loader.loadClass("shop.Application"))
                    .properties("server.address=127.0.0.1", "server.port=" + port, "server.shutdown=immediate")
                    .run();
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }
}
