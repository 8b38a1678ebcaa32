package io.catalyst.twins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.support.TestApp;
import io.catalyst.support.Twins;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Runs the twins of Spring's resolvers and handlers again, in other circumstances. */
class RerunTests {

    @Test
    void theyAgreeWithSpringHateoas() throws Exception {
        rerun("test.hateoas");
    }

    /** Each action has the answer of its stock twin, so a chained mapping that has the action's answer has it too. */
    @Test
    void theyAgreeAsChainedMappings() throws Exception {
        rerun("test.chained");
    }

    private static void rerun(String property) throws Exception {
        // Their applications are static, so they need a JVM of their own.
        Process twins = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:TieredStopAtLevel=1",
                        "-D" + property + "=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        RerunTests.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(twins.getInputStream().readAllBytes(), UTF_8);
        assertThat(twins.waitFor()).as(output).isZero();
    }

    public static void main(String[] args) {
        List<Class<?>> classes = new ArrayList<>(
                List.of(ArgumentTwinTests.class, ResultTwinTests.class, ModelTwinTests.class, ValueTwinTests.class));
        if (Boolean.getBoolean("test.chained")) {
            classes.addAll(List.of(
                    AsyncTwinTests.class, AttributeTwinTests.class, InputTwinTests.class, FlushTwinTests.class));
            boolean agree = run(classes);
            System.out.println("The link ran " + Twins.StockLink.CALLS + " times");
            System.exit(agree && Twins.StockLink.CALLS.get() > 100 ? 0 : 1);
        }
        try (TestApp app = TestApp.start()) {
            assertThat(app.bean(RequestMappingHandlerAdapter.class).getReturnValueHandlers())
                    .as("wrapped handlers")
                    .hasSize(1);
        }
        classes.add(GuardTests.class);
        System.exit(run(classes) ? 0 : 1);
    }

    private static boolean run(List<Class<?>> classes) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClasses(classes))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true, UTF_8), 5);
        return summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0;
    }
}
