package io.catalyst.internal.check;

import io.catalyst.internal.chained.LinkValueResolver;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The resolvers and handlers that Spring's adapter had when actions took them, to tell whether they change later. */
public final class AdapterSnapshot {

    private final RequestMappingHandlerAdapter adapter;
    private Map<String, List<Object>> taken;

    public AdapterSnapshot(RequestMappingHandlerAdapter adapter) {
        this.adapter = adapter;
        this.taken = read(adapter);
    }

    private static Map<String, List<Object>> read(RequestMappingHandlerAdapter adapter) {
        return new TreeMap<>(Map.of(
                "setArgumentResolvers", copy(adapter.getArgumentResolvers()),
                "setInitBinderArgumentResolvers", copy(adapter.getInitBinderArgumentResolvers()),
                "setReturnValueHandlers", copy(adapter.getReturnValueHandlers())));
    }

    private static List<Object> copy(@Nullable List<?> strategies) {
        return Stream.ofNullable(strategies)
                .<Object>flatMap(List::stream)
                .filter(each -> !(each instanceof LinkValueResolver))
                .toList();
    }

    /**
     * Reports changes when the context is refreshed, and again when the application is ready. Call it once the beans
     * exist: of the listeners with no order, the last to be added runs last.
     */
    void watch(ConfigurableApplicationContext context, WarningPolicy policy) {
        context.addApplicationListener(new SmartApplicationListener() {
            @Override
            public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
                return type == ContextRefreshedEvent.class || type == ApplicationReadyEvent.class;
            }

            @Override
            public void onApplicationEvent(ApplicationEvent event) {
                policy.apply(changes());
            }
        });
    }

    /** Returns each change once. */
    private List<Problem> changes() {
        Map<String, List<Object>> before = taken;
        taken = read(adapter);
        return taken.entrySet().stream()
                .filter(now -> !now.getValue().equals(before.get(now.getKey())))
                .map(
                        now -> Warning.CUSTOM_MVC.of(
                                "RequestMappingHandlerAdapter#" + now.getKey(),
                                "was called after actions had taken that list, so they do not see the change",
                                "Add to the list in a WebMvcConfigurer or, to choose the position, change it in a BeanPostProcessor."))
                .toList();
    }
}
