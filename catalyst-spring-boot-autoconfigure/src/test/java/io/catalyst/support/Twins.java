package io.catalyst.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Action;
import io.catalyst.Plugin;
import io.catalyst.internal.dispatch.ActionMethod;
import io.catalyst.internal.dispatch.BoundAction;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Serves the very method of each {@link Twin} as a stock Spring handler too, below {@code /stock}, and compares. */
public final class Twins implements Plugin {

    private static final List<String> HEADERS =
            List.of("Content-Type", "Location", "Allow", "ETag", "Vary", "X-Test", "Deprecation");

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

    private static String describe(Reply reply) {
        String headers = HEADERS.stream()
                .map(name -> name + "=" + reply.header(name))
                .toList()
                .toString();
        return (reply + " " + reply.whole() + " " + headers + " cookie=" + (reply.header("Set-Cookie") != null))
                .replaceAll("/stock|\"timestamp\":\"[^\"]*\"|;jsessionid=\\w+", "");
    }
}
