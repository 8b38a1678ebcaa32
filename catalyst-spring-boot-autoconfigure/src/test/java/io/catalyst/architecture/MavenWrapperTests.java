package io.catalyst.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

@DisabledOnOs(OS.WINDOWS)
class MavenWrapperTests {

    @TempDir
    Path work;

    private final AtomicInteger downloads = new AtomicInteger();
    private HttpServer server;
    private String checksum;

    @BeforeEach
    void serveMaven() throws Exception {
        Properties pinned = PropertiesLoaderUtils.loadProperties(new FileSystemResource("../.mvn/maven.properties"));
        String home = "apache-maven-" + pinned.getProperty("version");
        script(work.resolve(home + "/bin/mvn"), "echo pinned \"$@\"");
        assertThat(new ProcessBuilder("tar", "-czf", "maven.tar.gz", home)
                        .directory(work.toFile())
                        .start()
                        .waitFor())
                .isZero();
        byte[] archive = Files.readAllBytes(work.resolve("maven.tar.gz"));
        checksum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(archive));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            downloads.incrementAndGet();
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aNewEnoughMavenOnThePathIsUsed() throws Exception {
        assertThat(run("3.10.1", checksum)).isEqualTo("0 installed verify");
        assertThat(downloads).hasValue(0);
    }

    @Test
    void otherwiseThePinnedOneIsDownloadedOnceAndThenPreferred() throws Exception {
        assertThat(run("3.6.3", checksum)).startsWith("0 mvnw: downloading").endsWith("pinned verify");
        assertThat(run("3.10.1", checksum)).isEqualTo("0 pinned verify");
        assertThat(downloads).hasValue(1);
    }

    @Test
    void aDownloadWithAnotherChecksumIsThrownAway() throws Exception {
        assertThat(run("3.6.3", "00")).startsWith("1 ").contains("checksum").doesNotContain("pinned");
        assertThat(work.resolve("cache")).isEmptyDirectory();
    }

    private String run(String installed, String expectedChecksum) throws Exception {
        script(
                work.resolve("bin/mvn"),
                "if [ \"$2\" = -v ]; then echo Apache Maven " + installed + "; else echo installed \"$@\"; fi");
        ProcessBuilder command = new ProcessBuilder("sh", "../mvnw", "verify").redirectErrorStream(true);
        command.environment()
                .putAll(Map.of(
                        "PATH",
                        work.resolve("bin") + ":" + System.getenv("PATH"),
                        "no_proxy",
                        "127.0.0.1",
                        "MVNW_HOME",
                        work.resolve("cache").toString(),
                        "MVNW_URL",
                        "http://127.0.0.1:" + server.getAddress().getPort() + "/maven.tar.gz",
                        "MVNW_SHA512",
                        expectedChecksum));
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).trim();
        return process.waitFor() + " " + output;
    }

    private static void script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }
}
