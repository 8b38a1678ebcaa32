package io.catalyst.internal.http;

import io.catalyst.DataHandler;
import io.catalyst.Request;
import io.catalyst.internal.input.ClientError;
import io.catalyst.internal.input.RequestContent;
import io.catalyst.internal.text.Quoted;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.MultiValueMap;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.InvalidDefinitionException;

/** Parses a body by its content type, once for each type that is asked for. */
final class BodyData {

    private final Request request;
    private final RequestContent content;
    private final HttpSettings settings;
    private final Map<Class<?>, Outcome> outcomes = new HashMap<>(2);

    private record Outcome(@Nullable Object value, @Nullable ClientError failure) {}

    BodyData(Request request, RequestContent content, HttpSettings settings) {
        this.request = request;
        this.content = content;
        this.settings = settings;
    }

    @Nullable
    Object as(Class<?> type) throws IOException {
        Outcome outcome = outcomes.get(type);
        if (outcome == null) {
            try {
                outcome = new Outcome(parse(type), null);
            } catch (ClientError failure) {
                outcome = new Outcome(null, failure);
            }
            outcomes.put(type, outcome);
        }
        if (outcome.failure() != null) {
            throw outcome.failure();
        }
        return outcome.value();
    }

    private @Nullable Object parse(Class<?> type) throws IOException {
        if (content.hasNoBody()) {
            return null;
        }
        MediaType mediaType = request.contentType();
        if (mediaType == null) {
            if (content.body().all().length == 0) {
                return null;
            }
            throw ClientError.unsupported("The request has a body but no Content-Type");
        }
        for (DataHandler handler : settings.dataHandlers()) {
            if (handler.supports(mediaType)) {

                try {
                    return handler.read(request, type);
                } catch (IllegalArgumentException malformed) {
                    throw unreadable(": " + Quoted.of(malformed.getMessage()), malformed);
                }
            }
        }
        try {
            if (content.type().isJson()) {
                if (content.body().all().length == 0) {
                    return null;
                }
                return reader(type)
                        .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                        .readValue(content.data());
            }
            if (content.type().isForm() || content.type().isMultipartForm()) {
                content.requireParts();
                return content.type().isForm()
                                && content.fields().isEmpty()
                                && content.body().all().length == 0
                        ? null
                        : form(type);
            }
        } catch (InvalidDefinitionException ourFault) {
            throw ourFault;
        } catch (JacksonException malformed) {
            throw unreadable(describe(malformed), malformed);
        }
        throw ClientError.unsupported("No data handler reads the Content-Type "
                + Quoted.of(content.type().value()));
    }

    private ObjectReader reader(Class<?> type) {
        return settings.mapper().readerFor(type);
    }

    private @Nullable Object form(Class<?> type) {
        MultiValueMap<String, String> form = content.fields().toMap();
        if (type.isAssignableFrom(LinkedHashMap.class)) {
            Map<String, Object> fields = new LinkedHashMap<>();
            form.forEach((name, values) -> fields.put(name, values.size() == 1 ? values.get(0) : List.copyOf(values)));
            return fields;
        }
        JsonNode tree = settings.forms().of(form, type);
        return reader(type)
                .with(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
                .with(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .without(
                        DeserializationFeature
                                .FAIL_ON_NULL_FOR_PRIMITIVES) // The tree has seen to that, and spares what is ignored.
                .readValue(tree);
    }

    /** Says where the fault is without Jackson's words on binding, which name the application's classes. */
    private static String describe(JacksonException failure) {
        TokenStreamLocation at = failure.getLocation();
        String where =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        if (!(failure instanceof DatabindException)) {
            return where + ": " + Quoted.of(failure.getOriginalMessage());
        }
        String field = failure.getPath().stream()
                .map(step -> Objects.requireNonNullElse(step.getPropertyName(), String.valueOf(step.getIndex())))
                .collect(Collectors.joining("."));
        return where + ": "
                + (field.isEmpty()
                        ? "it is not one value of the expected kind"
                        : "the value of " + Quoted.of(field) + " is missing or does not fit");
    }

    private ClientError unreadable(String detail, Exception cause) {
        return new ClientError(
                HttpStatus.BAD_REQUEST,
                "The request body cannot be read as " + content.type().value() + detail,
                cause);
    }
}
