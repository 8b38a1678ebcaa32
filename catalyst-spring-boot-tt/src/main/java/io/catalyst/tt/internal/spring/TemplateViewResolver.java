package io.catalyst.tt.internal.spring;

import io.catalyst.Context;
import io.catalyst.internal.dispatch.RenderingContext;
import io.catalyst.tt.internal.tree.Sources;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/** Gives a view for each name that has a file, and leaves every other name to the next resolver. */
record TemplateViewResolver(PageNames names, TemplateFiles files, Renderer renderer) implements ViewResolver, Ordered {
    /** Before Boot's engines, since Thymeleaf's resolver takes any name. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE - 20;
    }

    @Override
    public @Nullable View resolveViewName(String name, Locale locale) {
        String file = fileOf(name, files.after(null));
        Object additional = file == null ? additionalPaths() : null;
        if (additional != null) {
            file = fileOf(name, files.after(additional));
        }
        return file == null ? null : new PageView(file, renderer);
    }

    private @Nullable String fileOf(String name, Sources sources) {
        return names.fileOf(name, file -> TemplateFiles.has(sources, file));
    }

    /** A resolver is not shown the model, but the stash can be found. */
    private static @Nullable Object additionalPaths() {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current)) {
            return null;
        }
        Context c = RenderingContext.of(current.getRequest());
        return c == null ? null : c.stash().get(TemplateFiles.ADDITIONAL);
    }

    /** The page is whole before the response is touched. */
    private record PageView(String file, Renderer renderer) implements View {
        private static final String HTML = "text/html;charset=UTF-8";

        @Override
        public String getContentType() {
            return HTML;
        }

        @Override
        public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
                throws IOException {
            String page = renderer.render(file, model != null ? model : Map.of(), request, response);
            String type = response.getContentType();
            if (type == null) {
                response.setContentType(HTML);
            } else if (!type.toLowerCase(Locale.ROOT).contains("charset=")) {
                response.setCharacterEncoding("UTF-8");
            }
            response.getWriter().write(page);
        }
    }
}
