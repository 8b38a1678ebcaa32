package io.catalyst.view;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;
import org.springframework.web.servlet.view.ViewResolverComposite;

/** Finds a template among Spring's view resolvers, passing over the views that would stand in for any name. */
final class Templates {

    private final Set<ViewResolver> resolvers = new LinkedHashSet<>();

    /** Those of content negotiation, which would serialise the whole stash. */
    private final Set<org.springframework.web.servlet.View> defaultViews = new HashSet<>();

    Templates(List<ViewResolver> resolvers) {
        resolvers.forEach(this::add);
    }

    /** The resolvers inside another need not be beans, and are asked once that has given a view that will not do. */
    private void add(ViewResolver resolver) {
        if (!resolvers.add(resolver)) {
            return;
        }
        if (resolver instanceof ViewResolverComposite composite) {
            composite.getViewResolvers().forEach(this::add);
        } else if (resolver instanceof ContentNegotiatingViewResolver negotiating) {
            defaultViews.addAll(negotiating.getDefaultViews());
            negotiating.getViewResolvers().forEach(this::add);
        }
    }

    org.springframework.web.servlet.View named(String name, HttpServletRequest request) throws Exception {
        Locale locale = RequestContextUtils.getLocale(request);
        for (ViewResolver resolver : resolvers) {
            org.springframework.web.servlet.View view = resolver.resolveViewName(name, locale);
            if (view == null) {
                continue;
            }
            if (defaultViews.contains(view)) {
                request.removeAttribute(org.springframework.web.servlet.View.SELECTED_CONTENT_TYPE);
            } else if (!(view instanceof InternalResourceView page) || exists(page, request)) {
                return view;
            }
        }
        throw new IllegalStateException(
                "No ViewResolver knows the template \"" + name
                        + "\". Check its name and folder, and that there is an engine such as catalyst-spring-boot-tt or Thymeleaf.");
    }

    /** Boot's last resolver takes any name for a path to forward to, which would come back to the same action. */
    private static boolean exists(InternalResourceView page, HttpServletRequest request) throws IOException {
        String url = page.getUrl();
        return url != null && url.startsWith("/") && request.getServletContext().getResource(url) != null;
    }
}
