package io.catalyst.internal.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.parameters.RequestBody;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.models.MethodAttributes;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springdoc.core.service.AbstractRequestService;
import org.springdoc.core.service.OperationService;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;

/** Adds to an operation what its links take and answer. springdoc reads each link as it has read the endpoint. */
public record ChainCustomizer(
        ObjectProvider<AbstractRequestService> requests,
        ObjectProvider<OperationService> operations,
        ObjectProvider<SpringDocConfigProperties> properties)
        implements GlobalOperationComponentsCustomizer, Ordered {

    /** The application's own customizers see the whole operation. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        return operation;
    }

    @Override
    public Operation customize(Operation operation, Components components, HandlerMethod handler) {
        if (operation != null && handler instanceof RouteOperation route) {
            SpringDocConfigProperties settings = properties.getObject();
            OpenAPI document = new OpenAPI(settings.getSpecVersion())
                    .openapi(settings.getApiDocs().getVersion().getVersion())
                    .components(components);
            Operations.rename(operation, route);
            for (DescribedMethod link : route.links()) {
                MethodAttributes attributes = attributes(route, operation, link);
                // On the endpoint's operation, springdoc would put the link's body in place of the endpoint's.
                Operation own =
                        requests.getObject().build(link, route.requestMethod(), new Operation(), attributes, document);
                Operations.rename(own, link);
                Operations.merge(own, operation);
            }
            if (!route.links().isEmpty()) {
                Operation declared = new Operation();
                operations
                        .getObject()
                        .parse(LinkAnnotations.gather(route), declared, document, attributes(route, operation, route));
                Operations.mergeAnswers(declared, operation);
            }
            route.complete(operation);
        }
        return operation;
    }

    private MethodAttributes attributes(RouteOperation route, Operation operation, DescribedMethod action) {
        SpringDocConfigProperties settings = properties.getObject();
        MethodAttributes attributes = new MethodAttributes(
                settings.getDefaultConsumesMediaType(),
                settings.getDefaultProducesMediaType(),
                consumes(route, operation),
                route.produces().toArray(String[]::new),
                new String[0],
                null,
                LocaleContextHolder.getLocale());
        attributes.calculateConsumesProduces(action.getMethod());
        return attributes;
    }

    /** A request has one body, so a link reads it in the types that the route takes. */
    private static String[] consumes(RouteOperation route, Operation operation) {
        RequestBody body = operation.getRequestBody();
        return (route.consumes().isEmpty() && body != null && body.getContent() != null
                        ? body.getContent().keySet()
                        : route.consumes())
                .toArray(String[]::new);
    }
}
