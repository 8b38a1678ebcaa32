package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.MvcSupport;
import io.catalyst.internal.encoding.ContainerParameters;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Registration;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/**
 * Spring flushes a {@code ResponseEntity}, so even a small one is chunked and takes two writes to the socket. The flush
 * also commits the response, which a filter, an interceptor or a converter could tell. It is left out only where all of
 * those are known not to care.
 */
public final class ClosingFlush {
    private static final Pattern INDIFFERENT = Pattern.compile("""
            io\\.catalyst\\.internal\\..*
            |org\\.(apache\\.tomcat|eclipse\\.jetty)\\..*\\.(Ws|WebSocketUpgrade)Filter
            |org\\.springframework\\.http\\.converter\\..*
            |org\\.springframework\\..*ExposingInterceptor
            |org\\.springframework\\..*(CharacterEncoding|FormContent|RequestContext|HiddenHttpMethod)Filter
            |org\\.springframework\\..*(ForwardedHeader|ServerHttpObservation|ResourceUrlEncoding)Filter
            """, Pattern.COMMENTS);

    private final MvcSupport mvc;
    private volatile @Nullable Boolean needless;

    ClosingFlush(MvcSupport mvc) {
        this.mvc = mvc;
    }

    /** Returns the request and response to give Spring's writer. */
    ServletWebRequest omitIfNeedless(ServletWebRequest exchange) {
        HttpServletRequest request = exchange.getRequest();
        HttpServletResponse response = exchange.getResponse();
        if (response == null || request.getDispatcherType() != DispatcherType.REQUEST || !isNeedless(request)) {
            return exchange;
        }
        return new ServletWebRequest(request, new HttpServletResponseWrapper(response) {
            @Override
            public void flushBuffer() {}
        });
    }

    private boolean isNeedless(HttpServletRequest request) {
        if (ContainerParameters.isMock(request)) {
            return false; // MockMvc's filters are not registered.
        }
        Boolean known = needless;
        if (known == null) {
            Object[] interceptors = mvc.context()
                    .getBean("requestMappingHandlerMapping", AbstractHandlerMapping.class)
                    .getAdaptedInterceptors();
            Stream<Object> parts = Stream.concat(
                    mvc.adapter().getMessageConverters().stream(),
                    Stream.ofNullable(interceptors).flatMap(Stream::of));
            // A server compresses a small body only if it does not know the length.
            boolean compresses =
                    mvc.context().getEnvironment().getProperty("server.compression.enabled", Boolean.class, false);
            known = !compresses
                    && Stream.concat(
                                    parts.map(each -> each.getClass().getName()),
                                    request.getServletContext().getFilterRegistrations().values().stream()
                                            .map(Registration::getClassName))
                            .allMatch(name ->
                                    name != null && INDIFFERENT.matcher(name).matches());
            needless = known;
        }
        return known;
    }
}
