package io.catalyst.tt.internal.context;

import io.catalyst.internal.dispatch.Dispatcher;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.function.SingletonSupplier;

/**
 * What every request's {@code c} shares.
 *
 * @param config the settings that a template may read
 */
public record Application(Dispatcher dispatcher, ApplicationContext beans, Supplier<Map<String, Object>> config) {
    public static Application of(Dispatcher dispatcher, ConfigurableApplicationContext beans) {
        return new Application(
                dispatcher, beans, SingletonSupplier.of(() -> VisibleSettings.of(beans.getEnvironment())));
    }

    public @Nullable String name() {
        return beans.getEnvironment().getProperty("spring.application.name");
    }
}
