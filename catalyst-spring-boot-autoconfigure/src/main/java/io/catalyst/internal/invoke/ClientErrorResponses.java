package io.catalyst.internal.invoke;

import io.catalyst.internal.input.ClientError;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;

/**
 * Tells a client why its request could not be read, unless the application has a handler for that. Boot's error
 * controller would hide the reason.
 */
public final class ClientErrorResponses implements WebMvcConfigurer, Ordered {

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        for (int i = 0; i < resolvers.size(); i++) {
            if (resolvers.get(i) instanceof ResponseStatusExceptionResolver) {
                resolvers.add(i, ClientErrorResponses::resolve);
                return;
            }
        }
    }

    private static @Nullable ModelAndView resolve(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (!(failure instanceof ClientError error)) {
            return null;
        }
        try {
            error.send(request, response);
        } catch (IOException | IllegalStateException unusable) {
            return null;
        }
        return new ModelAndView();
    }
}
