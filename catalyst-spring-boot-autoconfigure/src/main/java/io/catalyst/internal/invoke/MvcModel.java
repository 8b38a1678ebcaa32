package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.ControllerMethods;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.Set;
import org.springframework.ui.ModelMap;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Spring's model for one request. All its actions share it, and a template sees it beside the stash. */
record MvcModel(ModelAndViewContainer container, Set<ControllerMethods.Entry> alreadyRun) {

    static MvcModel of(HttpServletRequest request) {
        ModelAndViewContainer container = new ModelAndViewContainer();
        container.addAllAttributes(RequestContextUtils.getInputFlashMap(request));
        request.setAttribute(ModelMap.class.getName(), container.getDefaultModel());
        return new MvcModel(container, new HashSet<>());
    }
}
