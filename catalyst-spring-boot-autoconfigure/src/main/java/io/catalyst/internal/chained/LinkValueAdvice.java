package io.catalyst.internal.chained;

import io.catalyst.internal.mvc.ControllerMethods;
import io.catalyst.internal.scan.SpringMappings;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.PriorityOrdered;
import org.springframework.ui.ModelMap;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Puts the links' values into a chained mapping's model, ahead of every other model method. */
@ControllerAdvice
public final class LinkValueAdvice implements PriorityOrdered, ControllerMethods.ForMappings {

    public static final String NAME = "catalystLinkValueAdvice";

    /** Adds the advice only to an application that has a chained mapping, since Spring calls it for every handler. */
    public static void addIfNeeded(ConfigurableListableBeanFactory beans) {
        if (SpringMappings.anyChained(beans).isPresent()) {
            beans.registerSingleton(NAME, new LinkValueAdvice());
        }
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** A flash of a link's name shows a refused form again. It must not become what the next form is bound onto. */
    @ModelAttribute
    public void addLinkValues(HttpServletRequest request, ModelMap model) {
        MappingContext c = MappingContext.callingIn(request);
        if (c == null) {
            return;
        }
        boolean shows = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        Map<String, ?> flash = shows ? RequestContextUtils.getInputFlashMap(request) : null;
        c.attributes().forEach((name, value) -> {
            if (flash == null || !flash.containsKey(name)) {
                model.addAttribute(name, value);
            }
        });
    }
}
