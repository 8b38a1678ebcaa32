package io.catalyst.internal.mapping;

import io.catalyst.internal.http.RequestUris;
import io.catalyst.internal.text.Percent;
import io.catalyst.internal.text.Quoted;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** Answers what was parked, once everything of Spring's but the bare resource handler has declined. */
public final class CatalystFallbackMapping extends AbstractCatalystMapping {

    /** Just before the welcome page's 406 and the resource handlers. */
    private static final int ORDER = LOWEST_PRECEDENCE - 11;

    private final StaticFiles staticFiles;

    public CatalystFallbackMapping(
            RouteResolver resolver,
            ControllerActions controllers,
            AbstractHandlerMapping springs,
            ResourceUrlProvider resources) {
        super(resolver, controllers);
        this.staticFiles = new StaticFiles(resources);
        inheritFrom(springs);
        setOrder(ORDER);
    }

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) throws ServletException {
        if (!(request.getAttribute(PARKED) instanceof RouteResolver.Resolution parked) || staticFiles.has(request)) {
            return null;
        }
        if (parked.redirects()) {
            String path = StringUtils.trimTrailingCharacter(parked.path().raw(), '/');
            String location =
                    RequestUris.basePath(request) + Percent.RAW_PATH.encode(path) + RequestUris.querySuffix(request);
            return answer(HttpStatus.PERMANENT_REDIRECT, HttpHeaders.LOCATION, location);
        }
        if (parked.match() != null) {
            return handlerFor(parked.match(), request);
        }
        List<String> types = parked.lookup().supportedContentTypes();
        if (!types.isEmpty()) {
            throw new HttpMediaTypeNotSupportedException(
                    "Content-Type " + Quoted.of(request.getContentType()) + " is not supported",
                    MediaType.parseMediaTypes(types));
        }
        Set<String> allowed = parked.lookup().allowedMethods();
        if (request.getMethod().equals("OPTIONS")) {
            return answer(HttpStatus.OK, HttpHeaders.ALLOW, String.join(",", allowed));
        }
        throw new HttpRequestMethodNotSupportedException(request.getMethod(), allowed);
    }

    private static HttpRequestHandler answer(HttpStatus status, String header, String value) {
        return (request, response) -> {
            response.setStatus(status.value());
            response.setHeader(header, value);
        };
    }
}
