package io.catalyst.port;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Stream;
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

    /** Fills in a stub as a user would. */
    void fill(String controller, String action, String body) throws IOException {
        Path file = source(controller + "Controller");
        String stub = Files.readString(file);
        String ported = stub.replaceFirst(
                "(?s)@Unported\\(\"[\\w:]+::" + action + "\"\\)(.*?)throw new [^;]*;",
                "$1" + Matcher.quoteReplacement(body));
        assertThat(ported).isNotEqualTo(stub);
        Files.writeString(file, ported);
    }

    /** Starts it on a free port, with no Perl behind it. */
    ConfigurableApplicationContext start() throws Exception {
        return start(0, Answer.freePort());
    }

    /** Compiles it with its test, and starts it. */
    ConfigurableApplicationContext start(int port, int perl) throws Exception {
        String configuration = Files.readString(directory.resolve("src/main/resources/application.yml"));
        return JavaApp.start(
                directory,
                configuration.replace(":5000", ":" + perl + "\ncatalyst.bridge.secret: " + Programs.SECRET),
                port);
    }

    static int portOf(ConfigurableApplicationContext app) {
        return app.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    void replace(String name, String text, String with) throws IOException {
        assertThat(source(name)).content().contains(text);
        Files.writeString(source(name), Files.readString(source(name)).replace(text, with));
    }
}
