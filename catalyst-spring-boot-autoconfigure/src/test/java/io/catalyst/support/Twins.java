package io.catalyst.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Action;
import io.catalyst.Plugin;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Link;
import io.catalyst.internal.assembly.ControllerActions;
import io.catalyst.internal.dispatch.ActionMethod;
import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.invoke.MethodInvoker;
import io.catalyst.internal.scan.ActionSource;
import io.catalyst.internal.scan.MappingSource;
import io.catalyst.internal.scan.SpringMappings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Serves the very method of each {@link Twin} as a stock Spring handler too, below {@code /stock}, and compares. */
@Import(Twins.StockLink.class)
public final class Twins implements Plugin {

    private static final Pattern VARYING = Pattern.compile("/stock|\"timestamp\":\"[^\"]*\"|(?i:;?jsessionid=[\\w.]+)");

    /** Makes each twin a chained mapping, below {@link StockLink}. */
    private static final boolean CHAINED = Boolean.getBoolean("test.chained");

    private final ApplicationContext context;

    Twins(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public void setup(List<Action> actions) {
        RequestMappingHandlerMapping stock =
                context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
        for (Action action : actions) {
            if (action.annotation(Twin.class) != null && !action.routes().isEmpty()) {
                ActionMethod code = ((BoundAction) action).code();
                RequestMappingInfo info = RequestMappingInfo.paths(
                                "/stock" + action.routes().get(0))
                        .options(stock.getBuilderConfiguration())
                        .build();
                stock.registerMapping(info, code.beanName(), code.method());
                if (CHAINED) {
                    ActionSource source = SpringMappings.declare(
                            ((MethodInvoker) code).source().controller(),
                            code.method(),
                            Map.of("Chained", List.of("/stock")));
                    context.getBean(ControllerActions.class)
                            .chained()
                            .add(new MappingSource(source, false), List.of(info));
                }
            }
        }
    }

    public static Reply both(TestApp app, String line) {
        return both(app, line, call -> call);
    }

    /** Sends a request to the action and to its twin, requires the same answer, and returns it. */
    public static Reply both(TestApp app, String line, UnaryOperator<Call> details) {
        Reply action = details.apply(app.call(line)).send();
        Reply stock = details.apply(app.call(line.replaceFirst(" ", " /stock"))).send();
        assertThat(describe(action)).as(line).isEqualTo(describe(stock));
        return action;
    }

    /** Leaves out only what differs by the twin's longer path, the clock or a session's id. */
    private static String describe(Reply reply) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        reply.headers().forEach((name, values) -> headers.put(name, String.join(", ", values)));
        headers.remove("Date");
        String body = VARYING.matcher(reply.text()).replaceAll("");
        headers.computeIfPresent(
                "Content-Length",
                (name, length) ->
                        String.valueOf(Long.parseLong(length) - reply.text().length() + body.length()));
        return reply.status() + " " + body + " " + reply.whole() + " "
                + VARYING.matcher(headers.toString()).replaceAll("");
    }

    /** The link above the twins, where they are chained mappings. */
    @CatalystController(namespace = "")
    @ConditionalOnBooleanProperty("test.chained")
    public static class StockLink {
        public static final AtomicInteger CALLS = new AtomicInteger();

        @Link("stock")
        void stock() {
            CALLS.incrementAndGet();
        }

        /** Only an application that declares a chained mapping is readied for them. */
        @Chained("stock")
        @GetMapping("/stock")
        @ResponseBody
        void declared() {}
    }
}
