package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.MvcSupport;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.http.HttpSettings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Everything that serving a request needs, fixed at start-up.
 *
 * @param writerTimeout null for Spring's async time-out
 */
public record CatalystRuntime(
        Dispatcher dispatcher,
        HttpSettings http,
        MvcSupport mvc,
        @Nullable Duration writerTimeout) {}
