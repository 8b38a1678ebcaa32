package io.catalyst.internal.invoke;

import io.catalyst.internal.input.RequestContent;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** Hides from a data binder, which takes every parameter, those that are not text and are nothing to its object. */
final class FormObjectInput extends HttpServletRequestWrapper {

    private final Set<String> hidden;

    private FormObjectInput(HttpServletRequest request, Set<String> hidden) {
        super(request);
        this.hidden = hidden;
    }

    static HttpServletRequest of(HttpServletRequest request, RequestContent content, Class<?> target) {
        Set<String> hidden = content.malformedNames();
        hidden.removeIf(name -> {
            String property = name.replaceFirst("^[_!]", "").split("[.\\[]", 2)[0];
            return BeanUtils.getPropertyDescriptor(target, property) != null
                    || ReflectionUtils.findField(target, property) != null;
        });
        return hidden.isEmpty() ? request : new FormObjectInput(request, hidden);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        List<String> names = Collections.list(super.getParameterNames());
        names.removeAll(hidden);
        return Collections.enumeration(names);
    }
}
