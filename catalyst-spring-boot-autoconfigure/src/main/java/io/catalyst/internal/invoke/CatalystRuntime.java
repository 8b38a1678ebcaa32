package io.catalyst.internal.invoke;

import io.catalyst.Context;
import io.catalyst.Plugin;
import io.catalyst.internal.dispatch.Dispatcher;
import io.catalyst.internal.http.HttpSettings;
import io.catalyst.internal.mvc.MvcSupport;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;

/**
 * Everything that serving a request needs, fixed at start-up.
 *
 * @param writerTimeout null for Spring's async time-out
 * @param chunkReaders the plugins that want to see a body as it is read
 */
public record CatalystRuntime(
        Dispatcher dispatcher,
        HttpSettings http,
        MvcSupport mvc,
        @Nullable Duration writerTimeout,
        List<Plugin> chunkReaders) {

    public CatalystRuntime(Dispatcher dispatcher, HttpSettings http, MvcSupport mvc, @Nullable Duration writerTimeout) {
        this(
                dispatcher,
                http,
                mvc,
                writerTimeout,
                dispatcher.plugins().stream()
                        .filter(CatalystRuntime::readsChunks)
                        .toList());
    }

    private static boolean readsChunks(Plugin plugin) {
        return ClassUtils.getMethod(AopUtils.getTargetClass(plugin), "prepareBodyChunk", Context.class, byte[].class)
                        .getDeclaringClass()
                != Plugin.class;
    }
}
