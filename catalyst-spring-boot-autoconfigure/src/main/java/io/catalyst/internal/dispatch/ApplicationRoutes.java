package io.catalyst.internal.dispatch;

import io.catalyst.Action;
import io.catalyst.Routes;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.util.Assert;

/** Fetches the dispatcher on first use, since what it is made of may itself depend on this bean. */
public record ApplicationRoutes(Supplier<Dispatcher> dispatcher) implements Routes {

    @Override
    public List<Action> actions() {
        return Collections.unmodifiableList(dispatcher.get().actions().actions());
    }

    @Override
    public URI uriForAction(URI base, String privatePath, List<?> captures, List<?> args, Map<String, ?> query) {
        Assert.isTrue(
                !base.isOpaque() && base.getRawQuery() == null && base.getRawFragment() == null,
                () -> base + " cannot be the root of an application");
        URI root = base.getRawPath().endsWith("/") ? base : URI.create(base + "/");
        return Links.of(
                dispatcher.get(),
                root,
                dispatcher.get().targets().forLink("", privatePath),
                privatePath,
                captures,
                args,
                query);
    }

    /** Returns what {@code uriFor} gives at the root, for a page that has no context. The base ends with a slash. */
    public URI uriFor(URI base, String path, List<?> args, Map<String, ?> query) {
        return Links.toPath(dispatcher.get(), base, "", path, args, query);
    }
}
