package io.catalyst.view;

import io.catalyst.Context;
import io.catalyst.View;
import io.catalyst.internal.dispatch.RenderingContext;
import io.catalyst.internal.session.SharedSession;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.MediaType;
import org.springframework.ui.ModelMap;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;

/**
 * Renders a template with Spring's view resolvers: {@code stash.template}, or else the action's private path. The
 * template sees the stash, Spring's model, and the context as {@code c}. The bean {@code htmlView} is
 * {@code View::HTML}.
 */
public class TemplateView implements View {

    private final Supplier<Templates> templates;

    /** Creates a view that asks the resolvers in order. They are fetched on first use. */
    public TemplateView(ObjectProvider<ViewResolver> resolvers) {
        this.templates = SingletonSupplier.of(
                () -> new Templates(resolvers.orderedStream().toList()));
    }

    @Override
    public void process(Context c) throws Exception {
        Object template = c.stash().get("template");
        CapturedOutput page =
                run(c, template != null ? template.toString() : c.action().privatePath(), c.stash());
        String type = page.getContentType();
        if (page.isBinary()) {
            c.res().body(page.bytes());
        } else {
            c.res().body(page.text());
            // The response's own charset encodes the text, not the one that the template engine would have used.
            type = type == null ? null : type.replaceFirst("(?i);\\s*charset=[^;]*", "");
        }
        if (c.res().contentType() == null) {
            c.res().contentType(type != null ? type : MediaType.TEXT_HTML_VALUE);
        }
    }

    /** Returns the text of a template for some variables, without touching the response. */
    public String render(Context c, String template, Map<String, ?> variables) throws Exception {
        return run(c, template, variables).text();
    }

    private CapturedOutput run(Context c, String template, Map<String, ? extends @Nullable Object> variables)
            throws Exception {
        HttpServletRequest request = c.req().servletRequest();
        org.springframework.web.servlet.View view;
        request.setAttribute(RenderingContext.ATTRIBUTE, c);
        try {
            view = templates.get().named(StringUtils.trimLeadingCharacter(template, '/'), request);
        } finally {
            request.removeAttribute(RenderingContext.ATTRIBUTE);
        }
        CapturedOutput page = new CapturedOutput(c.res().servletResponse(), view instanceof InternalResourceView);
        // A redirect would put its model into the URL.
        boolean redirects = view instanceof SmartView smart && smart.isRedirectView();
        view.render(redirects ? Map.of() : model(c, variables), request, page);
        return page;
    }

    private static Map<String, @Nullable Object> model(Context c, Map<String, ? extends @Nullable Object> variables)
            throws Exception {
        HttpServletRequest request = c.req().servletRequest();
        Map<String, @Nullable Object> model = new LinkedHashMap<>();
        Optional.ofNullable(SharedSession.useFlashOf(request)).ifPresent(model::putAll);
        if (request.getAttribute(ModelMap.class.getName()) instanceof Callable<?> springs) {
            model.putAll((ModelMap) springs.call());
        }
        model.putAll(variables);
        model.put("c", c);
        return model;
    }
}
