package io.catalyst.tt.internal.engine;

import io.catalyst.tt.internal.tree.Rendering;
import io.catalyst.tt.internal.tree.Sources;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.TemplateObject;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Renders pages. It is safe to share. */
public final class Engine {
    private final Options options;

    public Engine(Options options) {
        this.options = options;
    }

    /**
     * Returns a whole page.
     *
     * @param model the application's values, and any that are {@link Code} or a {@link TemplateObject}
     * @throws Failure with the file and line, if the template does not catch it
     */
    public String render(String name, Map<String, ? extends @Nullable Object> model, Sources sources) {
        return render(name, model::get, sources);
    }

    /** Takes a model that is asked for a variable whenever the template reads one that it has not set. */
    public String render(String name, Function<String, @Nullable Object> model, Sources sources) {
        Page page = new Page(options.escape());
        return new Rendering(options.rules(), sources, page, variable -> page.fromJava(model.apply(variable)))
                .render(name, options.preProcess(), options.wrappers(), options.postProcess());
    }
}
