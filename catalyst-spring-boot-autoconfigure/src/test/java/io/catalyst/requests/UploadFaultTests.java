package io.catalyst.requests;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Reply;
import io.catalyst.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class UploadFaultTests {
    @ParameterizedTest
    @ValueSource(strings = {"tomcat=true", TestApp.JETTY})
    void anUnusableDirectoryIsALogged500(String server, @TempDir Path temp, CapturedOutput output) throws IOException {
        Path directory = Files.createDirectory(temp.resolve("unlimited"));
        try (TestApp app =
                TestApp.start(Server.Bound.class, server, "spring.servlet.multipart.location=" + directory)) {
            Files.delete(directory);
            Files.createFile(directory);
            Reply reply = app.call("POST /bound/file")
                    .multipart("name=\"f\"; filename=\"a\"\r\n\r\n" + "x".repeat(5000))
                    .send();
            assertThat(reply.status()).isEqualTo(500);
            assertThat(reply.text()).doesNotContain("unlimited");
            assertThat(output).contains(directory.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tomcat=true", TestApp.JETTY})
    void aDeclaredLengthPastTheLimitIsRefusedBeforeTheBodyComes(String server) {
        try (TestApp app = TestApp.start(Server.Bound.class, server)) {
            assertThat(app.call("POST /bound/file")
                            .header("Content-Type", "multipart/form-data; boundary=B")
                            .header("Content-Length", 1 << 30)
                            .send()
                            .status())
                    .isEqualTo(413);
        }
    }
}
