package io.catalyst.internal.input;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;

/** Knows the request wrappers that change parameters, such as a sanitising filter's, so that none is bypassed. */
public final class ParameterFilters {

    private static final ClassValue<Boolean> OVERRIDES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Stream.of(type.getMethods())
                    .filter(method -> method.getName().startsWith("getParameter"))
                    .map(Method::getDeclaringClass)
                    .anyMatch(owner -> owner != ServletRequestWrapper.class
                            && owner != StandardMultipartHttpServletRequest.class
                            && !owner.getPackageName().equals(ParameterFilters.class.getPackageName()));
        }
    };

    private ParameterFilters() {}

    /** Returns the innermost wrapper that overrides a way to get parameters, or null if none does. */
    public static @Nullable ServletRequestWrapper innermost(ServletRequest request) {
        ServletRequestWrapper found = null;
        for (ServletRequest each = request;
                each instanceof ServletRequestWrapper wrapper;
                each = wrapper.getRequest()) {
            found = OVERRIDES.get(wrapper.getClass()) ? wrapper : found;
        }
        return found;
    }

    /** Returns the values of a name as the filters leave them, whichever of the two methods they override. */
    public static List<String> values(ServletRequest request, String name, List<String> sent) {
        String[] all = request.getParameterValues(name);
        List<String> values = all == null ? new ArrayList<>() : new ArrayList<>(Arrays.asList(all));
        if (!sent.isEmpty() && values.equals(sent)) {
            String first = request.getParameter(name);
            if (first == null) {
                return new ArrayList<>();
            }
            values.set(0, first);
        }
        return values;
    }

    /** Changes the parameters that the client sent to what the filters make of them. */
    public static MultiValueMap<String, String> applyTo(MultiValueMap<String, String> sent, ServletRequest request) {
        Map<String, String[]> mapped = new LinkedHashMap<>(request.getParameterMap());
        Set<String> listed = new LinkedHashSet<>(Collections.list(request.getParameterNames()));
        Set<String> names = new LinkedHashSet<>(sent.keySet());
        names.removeIf(name -> !listed.contains(name) || !mapped.containsKey(name));
        Stream.concat(listed.stream(), mapped.keySet().stream())
                .filter(name -> !sent.containsKey(name))
                .forEach(names::add);
        MultiValueMap<String, String> filtered = new LinkedMultiValueMap<>();
        for (String name : names) {
            List<String> own = sent.getOrDefault(name, List.of());
            String[] inMap = mapped.get(name);
            List<String> values = inMap != null && !Arrays.asList(inMap).equals(own)
                    ? Arrays.asList(inMap)
                    : values(request, name, own);
            values.forEach(value -> filtered.add(name, value));
        }
        return filtered;
    }
}
