package io.catalyst.requests;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.Reply;
import io.catalyst.support.Scripted;
import io.catalyst.support.TestApp;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** A response that cannot be finished is cut off, but only a fault of the application is logged as an error. */
@ExtendWith(OutputCaptureExtension.class)
class QuietEndTests {

    @ParameterizedTest
    @ValueSource(strings = {"tomcat=true", TestApp.JETTY})
    void aTimeOutIsOneLineAndAClientsFaultIsNone(String server, CapturedOutput output) {
        try (TestApp app = TestApp.start(Scripted.class, server, "catalyst.limits.writer-timeout=100ms")) {
            Reply events = Scripted.run(
                    app, c -> c.res().contentType("text/event-stream").writer().writeEncoded("data: 1\n\n"));
            assertThat(events.whole()).isFalse();
            assertThat(Scripted.run(
                                    app,
                                    app.call("GET /run?a=%E9"),
                                    c -> c.res().write("begun").write(c.req().param("a")))
                            .whole())
                    .isFalse();
        }
        assertThat(output.getAll())
                .doesNotContain(" ERROR ", "\tat ")
                .containsOnlyOnce("/run: The writer was not closed within catalyst.limits.writer-timeout");
    }
}
