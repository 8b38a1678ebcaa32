package io.catalyst.tt.internal.spring;

import io.catalyst.Context;
import io.catalyst.internal.dispatch.RenderingContext;
import io.catalyst.tt.TemplateException;
import io.catalyst.tt.internal.engine.Engine;
import io.catalyst.tt.internal.engine.Options;
import io.catalyst.tt.internal.tree.Sources;
import io.catalyst.tt.internal.value.Failure;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;

/** Renders one page for one request. */
record Renderer(Options options, TemplateFiles files) {
    String render(String file, Map<String, ?> model, HttpServletRequest request, HttpServletResponse response) {
        Context c = model.get("c") instanceof Context own ? own : RenderingContext.of(request);
        Object additional = model.get(TemplateFiles.ADDITIONAL);
        Sources sources = files.after(
                additional != null || c == null ? additional : c.stash().get(TemplateFiles.ADDITIONAL));
        try {
            return new Engine(options).render(file, model, sources);
        } catch (Failure failure) {
            throw new TemplateException("Cannot render " + file + ": " + failure.getMessage(), failure.getCause());
        }
    }
}
