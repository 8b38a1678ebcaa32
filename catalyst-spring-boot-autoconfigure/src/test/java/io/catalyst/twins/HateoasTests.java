package io.catalyst.twins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.TestApp;
import java.io.PrintWriter;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Runs the twins of Spring's resolvers and handlers again, in applications that have Spring HATEOAS. */
class HateoasTests {
    @Test
    void theTwinsStillAgree() throws Exception {
        // Their applications are static, so they need a JVM of their own.
        Process twins = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dtest.hateoas=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HateoasTests.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(twins.getInputStream().readAllBytes(), UTF_8);
        assertThat(twins.waitFor()).as(output).isZero();
    }

    public static void main(String[] args) {
        try (TestApp app = TestApp.start()) {
            assertThat(app.bean(RequestMappingHandlerAdapter.class).getReturnValueHandlers())
                    .as("wrapped handlers")
                    .hasSize(1);
        }
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClasses(
                                        ArgumentTwinTests.class,
                                        ResultTwinTests.class,
                                        ModelTwinTests.class,
                                        ValueTwinTests.class,
                                        GuardTests.class))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true, UTF_8), 5);
        System.exit(summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1);
    }
}
