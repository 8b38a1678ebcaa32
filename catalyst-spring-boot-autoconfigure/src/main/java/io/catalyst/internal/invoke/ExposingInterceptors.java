package io.catalyst.internal.invoke;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.ConversionServiceExposingInterceptor;
import org.springframework.web.servlet.resource.ResourceUrlProviderExposingInterceptor;

/**
 * The two interceptors that Spring MVC always has. Each only sets an attribute, so where there are no others, they are
 * called just before the actions and need no place in the handler's chain.
 */
public record ExposingInterceptors(
        ConversionServiceExposingInterceptor conversions, ResourceUrlProviderExposingInterceptor resources) {

    /** Returns null unless the interceptors are exactly those two. */
    public static @Nullable ExposingInterceptors of(HandlerInterceptor @Nullable [] all) {
        return all != null
                        && all.length == 2
                        && all[0].getClass() == ConversionServiceExposingInterceptor.class
                        && all[1].getClass() == ResourceUrlProviderExposingInterceptor.class
                ? new ExposingInterceptors(
                        (ConversionServiceExposingInterceptor) all[0], (ResourceUrlProviderExposingInterceptor) all[1])
                : null;
    }

    void preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
        conversions.preHandle(request, response, handler);
        resources.preHandle(request, response, handler);
    }
}
