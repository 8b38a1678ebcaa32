package io.catalyst.tt.internal.spring;

import io.catalyst.Context;
import io.catalyst.internal.dispatch.RenderingContext;
import io.catalyst.tt.TemplateException;
import io.catalyst.tt.internal.context.Application;
import io.catalyst.tt.internal.context.Exchange;
import io.catalyst.tt.internal.engine.Engine;
import io.catalyst.tt.internal.engine.Options;
import io.catalyst.tt.internal.tree.Sources;
import io.catalyst.tt.internal.value.Failure;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.function.Supplier;

/** Renders one page for one request. */
record Renderer(Options options, TemplateFiles files, Extensions extensions, Supplier<Application> application) {
    String render(String file, Map<String, ?> model, HttpServletRequest request, HttpServletResponse response) {
        Context c = model.get("c") instanceof Context own ? own : RenderingContext.of(request);
        Object additional = model.get(TemplateFiles.ADDITIONAL);
        Sources sources = files.after(
                additional != null || c == null ? additional : c.stash().get(TemplateFiles.ADDITIONAL));
        Exchange exchange = new Exchange(application.get(), request, response, c, !(model.get("c") instanceof Context));
        PageVariables variables = new PageVariables(model, exchange, extensions);
        try {
            String page = new Engine(extensions.addTo(options, exchange)).render(file, variables::get, sources);
            variables.finish();
            return page;
        } catch (Failure failure) {
            throw new TemplateException("Cannot render " + file + ": " + failure.getMessage(), failure.getCause());
        }
    }
}
