package io.catalyst.internal.openapi;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;

/** What the annotations of a route's links say of its whole operation, as those of a class do of its mappings. */
final class LinkAnnotations {
    private LinkAnnotations() {}

    static boolean hide(RouteOperation route) {
        return route.links().stream()
                .anyMatch(link -> link.hasMethodAnnotation(Hidden.class)
                        || AnnotatedElementUtils.hasAnnotation(link.getBeanType(), Hidden.class)
                        || operationOf(link.getMethod()).anyMatch(Operation::hidden));
    }

    /**
     * Returns one annotation with the links' requirements and responses. For a status, the nearest to the endpoint
     * counts.
     */
    static Operation gather(RouteOperation route) {
        List<SecurityRequirement> security = new ArrayList<>();
        Map<String, ApiResponse> responses = new LinkedHashMap<>();
        for (DescribedMethod link : route.links()) {
            // springdoc has read the endpoint's own class, by its own rules.
            List<AnnotatedElement> places = link.getBeanType().equals(route.getBeanType())
                    ? List.of(link.getMethod())
                    : List.of(link.getBeanType(), link.getMethod());
            for (AnnotatedElement place : places) {
                find(place, SecurityRequirement.class, Operation::security).forEach(security::add);
                responsesOf(place).forEach(response -> responses.put(response.responseCode(), response));
            }
        }
        responsesOf(route.getMethod()).map(ApiResponse::responseCode).forEach(responses::remove);
        return MergedAnnotation.of(
                        Operation.class,
                        Map.of(
                                "security",
                                security.toArray(SecurityRequirement[]::new),
                                "responses",
                                responses.values().toArray(ApiResponse[]::new)))
                .synthesize();
    }

    private static Stream<ApiResponse> responsesOf(AnnotatedElement place) {
        return find(place, ApiResponse.class, Operation::responses);
    }

    private static <A extends Annotation> Stream<A> find(
            AnnotatedElement place, Class<A> type, Function<Operation, A[]> nested) {
        return Stream.concat(
                operationOf(place).map(nested).flatMap(Stream::of),
                AnnotatedElementUtils.findMergedRepeatableAnnotations(place, type).stream());
    }

    private static Stream<Operation> operationOf(AnnotatedElement place) {
        return Stream.ofNullable(AnnotatedElementUtils.findMergedAnnotation(place, Operation.class));
    }
}
