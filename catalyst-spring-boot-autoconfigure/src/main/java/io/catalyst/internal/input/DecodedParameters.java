package io.catalyst.internal.input;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Answers for a request's parameters with the strictly decoded ones. */
final class DecodedParameters extends HttpServletRequestWrapper {

    private final RequestContent content;

    DecodedParameters(HttpServletRequest request, RequestContent content) {
        super(request);
        this.content = content;
    }

    boolean shows(RequestContent other) {
        return content.equals(other);
    }

    /** An include or a forward with a query slips its own wrapper in below this one, and its parameters come first. */
    private List<Parameters> sources() {
        if (getDispatcherType() == DispatcherType.REQUEST) {
            return List.of(content.query(), content.fields());
        }
        if (getDispatcherType() == DispatcherType.ERROR) {
            return content.forErrorPage();
        }
        Object included = getAttribute(RequestDispatcher.INCLUDE_QUERY_STRING);
        return List.of(
                content.dispatchedQuery((String) included),
                content.dispatchedQuery(getQueryString()),
                content.query(),
                content.fields());
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = valuesOf(name);
        return values == null ? null : values[0];
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return valuesOf(name);
    }

    private String @Nullable [] valuesOf(String name) {
        List<String> values = new ArrayList<>(1);
        for (Parameters source : sources()) {
            values.addAll(source.get(name));
        }
        return values.isEmpty() ? null : values.toArray(new String[0]);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(getParameterMap().keySet());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return new ParameterMap();
    }

    /** Refuses what is not text only when its value is taken. Spring's debug log asks whether the map is empty. */
    private final class ParameterMap extends AbstractMap<String, String[]> {

        @Override
        public String @Nullable [] get(Object name) {
            return valuesOf(String.valueOf(name));
        }

        @Override
        public boolean containsKey(Object name) {
            return sources().stream().anyMatch(source -> source.lists(String.valueOf(name)));
        }

        @Override
        public int size() {
            return keySet().size();
        }

        @Override
        public Set<String> keySet() {
            Set<String> names = new LinkedHashSet<>();
            sources().forEach(source -> source.addNamesTo(names));
            return Collections.unmodifiableSet(names);
        }

        @Override
        public Set<Entry<String, String[]>> entrySet() {
            MultiValueMap<String, String> all = new LinkedMultiValueMap<>();
            sources().forEach(source -> source.addTo(all));
            Map<String, String[]> arrays = new LinkedHashMap<>();
            all.forEach((name, values) -> arrays.put(name, values.toArray(new String[0])));
            return Collections.unmodifiableMap(arrays).entrySet();
        }
    }
}
