package io.catalyst.internal.input;

import io.catalyst.internal.text.Quoted;
import io.catalyst.internal.text.StrictText;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Takes from the container the parameters that cannot be had from the query and the body. */
public final class ContainerParameters {

    private static final ClassValue<Boolean> MOCK = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                    .anyMatch(each -> each.getName().equals("org.springframework.mock.web.MockHttpServletRequest"));
        }
    };

    private ContainerParameters() {}

    /** Returns whether the request is MockMvc's, whose parameters need not be in its query or body. */
    public static boolean isMock(HttpServletRequest request) {
        ServletRequest innermost = request;
        while (innermost instanceof ServletRequestWrapper wrapper) {
            innermost = wrapper.getRequest();
        }
        return MOCK.get(innermost.getClass());
    }

    /** Replaces each value of a query by the container's decoding of it. */
    static void adopt(Parameters query, HttpServletRequest request) {
        query.toMap().forEach((name, values) -> {
            String[] theirs = request.getParameterValues(name);
            if (theirs != null && theirs.length >= values.size()) {
                query.replace(name, Arrays.asList(theirs).subList(0, values.size()));
            }
        });
    }

    /**
     * Adds the values that the container has beyond those that are known.
     *
     * @param strict whether U+FFFD means that the container could not decode the value
     */
    static void addMissing(
            Parameters target,
            ToIntFunction<String> known,
            HttpServletRequest request,
            RequestContent content,
            boolean strict) {
        ServletRequest container = request;
        for (ServletRequest each = request;
                each instanceof ServletRequestWrapper wrapper;
                each = wrapper.getRequest()) {
            if (wrapper instanceof DecodedParameters decoded && decoded.shows(content)) {
                container = wrapper.getRequest(); // From above, the question would come back here.
            }
        }
        container.getParameterMap().forEach((name, values) -> {
            for (int i = known.applyAsInt(name); i < values.length; i++) {
                if (strict && values[i].indexOf(StrictText.REPLACEMENT) >= 0) {
                    target.addMalformed(
                            name,
                            () -> ClientError.badRequest(
                                    "The form parameter " + Quoted.of(name) + " is not text in the request's charset"));
                } else {
                    target.add(name, values[i]);
                }
            }
        });
    }
}
