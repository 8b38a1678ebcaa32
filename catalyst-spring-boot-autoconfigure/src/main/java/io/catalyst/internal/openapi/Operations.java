package io.catalyst.internal.openapi;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.service.GenericParameterService;

/** Makes one operation of those that springdoc reads from the actions of a chain. */
final class Operations {

    private Operations() {}

    /** Moves what a method's annotations say of a segment to the variable that the segment has in the template. */
    static void rename(Operation operation, DescribedMethod action) {
        Map<String, String> variables = action.variables();
        List<Parameter> parameters = parametersOf(operation);
        variables.forEach((own, variable) -> {
            Parameter described =
                    find(parameters, own, action.describesWithoutPlace(own) ? "query" : "path"); // springdoc's default.
            Parameter segment = find(parameters, variable, "path");
            if (described != null && segment != null && !variables.containsValue(own)) {
                parameters.remove(described);
                described.name(variable).in("path");
                GenericParameterService.mergeParameter(new ArrayList<>(List.of(described)), segment);
                parameters.set(parameters.indexOf(segment), described);
            }
        });
        operation.setParameters(parameters);
    }

    private static @Nullable Parameter find(List<Parameter> parameters, String name, String place) {
        return parameters.stream()
                .filter(each -> name.equals(each.getName())
                        && (each.getIn() == null || each.getIn().equals(place)))
                .findFirst()
                .orElse(null);
    }

    /** Adds what a link takes. What either requires is required. */
    static void merge(Operation link, Operation whole) {
        List<Parameter> parameters = parametersOf(whole);
        for (Parameter parameter : parametersOf(link)) {
            if (parameter.getName() == null) { // A reference.
                if (!parameters.contains(parameter)) {
                    parameters.add(parameter);
                }
                continue;
            }
            Parameter merged = GenericParameterService.mergeParameter(parameters, parameter);
            if (Boolean.TRUE.equals(parameter.getRequired())) {
                merged.setRequired(true);
            }
        }
        whole.setParameters(parameters);
        if (whole.getRequestBody() == null) {
            whole.setRequestBody(link.getRequestBody());
        } else if (link.getRequestBody() != null) {
            mergeBody(link.getRequestBody(), whole.getRequestBody());
        }
    }

    /**
     * Adds the links' security requirements and responses. A response that states no content keeps what springdoc
     * found.
     */
    static void mergeAnswers(Operation links, Operation whole) {
        if (links.getSecurity() != null) {
            whole.setSecurity(Stream.of(links, whole)
                    .map(Operation::getSecurity)
                    .filter(Objects::nonNull)
                    .flatMap(List::stream)
                    .distinct()
                    .collect(Collectors.toCollection(ArrayList::new)));
        }
        if (links.getResponses() != null && whole.getResponses() != null) {
            links.getResponses().forEach((status, response) -> {
                ApiResponse found = whole.getResponses().put(status, response);
                if (found != null && response.get$ref() == null && response.getContent() == null) {
                    response.setContent(found.getContent());
                }
            });
        }
    }

    private static List<Parameter> parametersOf(Operation operation) {
        return new ArrayList<>(Objects.requireNonNullElse(operation.getParameters(), List.of()));
    }

    private static void mergeBody(RequestBody link, RequestBody whole) {
        if (Boolean.TRUE.equals(link.getRequired())) {
            whole.setRequired(true);
        }
        if (whole.getContent() == null) {
            whole.setContent(link.getContent());
        } else if (link.getContent() != null) {
            link.getContent().forEach((type, content) -> {
                MediaType present = whole.getContent().putIfAbsent(type, content);
                if (present != null && content.getSchema() != null) {
                    present.setSchema(both(present.getSchema(), content.getSchema()));
                }
            });
        }
    }

    private static Schema<?> both(@Nullable Schema<?> whole, Schema<?> link) {
        if (whole == null || whole.equals(link)) {
            return link;
        }
        if (whole.getProperties() == null || link.getProperties() == null) {
            return new ComposedSchema().addAllOfItem(whole).addAllOfItem(link);
        }
        link.getProperties().forEach(whole.getProperties()::putIfAbsent);
        for (String name : Objects.requireNonNullElse(link.getRequired(), List.<String>of())) {
            if (whole.getRequired() == null || !whole.getRequired().contains(name)) {
                whole.addRequiredItem(name);
            }
        }
        return whole;
    }
}
