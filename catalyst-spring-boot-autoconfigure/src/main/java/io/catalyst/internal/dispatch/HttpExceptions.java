package io.catalyst.internal.dispatch;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Knows the exceptions that are themselves an answer, and so go past {@code end} to Spring. */
final class HttpExceptions {

    /** By name, since Spring Security is optional. */
    private static final Set<String> TYPES = Set.of(
            "org.springframework.beans.TypeMismatchException",
            "org.springframework.http.converter.HttpMessageNotReadableException",
            "org.springframework.validation.BindException",
            "org.springframework.web.multipart.MultipartException",
            "org.springframework.web.servlet.ModelAndViewDefiningException",
            "org.springframework.security.access.AccessDeniedException",
            "org.springframework.security.core.AuthenticationException");

    private static final ClassValue<Boolean> KNOWN = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return ErrorResponse.class.isAssignableFrom(type)
                    || AnnotatedElementUtils.hasAnnotation(type, ResponseStatus.class)
                    || Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                            .anyMatch(each -> TYPES.contains(each.getName()));
        }
    };

    private HttpExceptions() {}

    static boolean includes(Throwable failure) {
        return KNOWN.get(failure.getClass());
    }
}
