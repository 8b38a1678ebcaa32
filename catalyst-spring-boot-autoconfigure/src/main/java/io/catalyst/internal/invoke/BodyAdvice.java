package io.catalyst.internal.invoke;

import io.catalyst.internal.binding.Argument;
import io.catalyst.internal.input.AdvisedInput;
import io.catalyst.internal.mvc.MvcSupport;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.http.converter.json.MappingJacksonInputMessage;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.HttpEntityMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestPartMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;

/**
 * The application's {@link RequestBodyAdvice} for one reading of one parameter, followed by strict decoding. Spring's
 * own resolvers are left as they are, since its handler methods use them too.
 */
final class BodyAdvice implements RequestBodyAdvice {

    /** The advice that Spring itself adds only gives the converter hints, and never reads the body. */
    private static final String SPRINGS = RequestBodyAdvice.class.getPackageName();

    private static final Map<
                    Class<?>, BiFunction<List<HttpMessageConverter<?>>, List<Object>, HandlerMethodArgumentResolver>>
            RESOLVERS = Map.of(
                    RequestResponseBodyMethodProcessor.class, RequestResponseBodyMethodProcessor::new,
                    HttpEntityMethodProcessor.class, HttpEntityMethodProcessor::new,
                    RequestPartMethodArgumentResolver.class, RequestPartMethodArgumentResolver::new);

    private final List<RequestBodyAdvice> advice;
    private final AdvisedInput input;
    private @Nullable HttpInputMessage handedOn;

    private BodyAdvice(List<RequestBodyAdvice> advice, AdvisedInput input) {
        this.advice = advice;
        this.input = input;
    }

    /**
     * Returns whether one of Spring's resolvers reads the argument, and advice that is not Spring's may apply to it.
     */
    static boolean appliesTo(Argument.Resolved argument, MvcSupport mvc) {
        for (Object each : mvc.settings().bodyAdvice()) {
            if (!each.getClass().getPackageName().equals(SPRINGS) && isFor(each, argument.parameter())) {
                return RESOLVERS.containsKey(argument.resolver().getClass());
            }
        }
        return false;
    }

    private static boolean isFor(Object advice, MethodParameter parameter) {
        return advice instanceof ControllerAdviceBean bean
                ? RequestBodyAdvice.class.isAssignableFrom(Objects.requireNonNull(bean.getBeanType()))
                        && bean.isApplicableToBeanType(parameter.getContainingClass())
                : advice instanceof RequestBodyAdvice;
    }

    /** Returns a resolver like the argument's own, for one use. */
    static HandlerMethodArgumentResolver resolver(Argument.Resolved argument, MvcSupport mvc, AdvisedInput input) {
        List<RequestBodyAdvice> advice = mvc.settings().bodyAdvice().stream()
                .filter(each -> isFor(each, argument.parameter()))
                .map(each ->
                        (RequestBodyAdvice) (each instanceof ControllerAdviceBean bean ? bean.resolveBean() : each))
                .toList();
        return Objects.requireNonNull(RESOLVERS.get(argument.resolver().getClass()))
                .apply(mvc.adapter().getMessageConverters(), List.of(new BodyAdvice(advice, input)));
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    @SuppressWarnings("removal") // Jackson 2's converter takes its view from the message.
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage sent,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        HttpInputMessage message = sent;
        for (RequestBodyAdvice each : advice) {
            if (each.supports(parameter, type, converter)) {
                message = each.beforeBodyRead(message, parameter, type, converter);
            }
        }
        handedOn = message;
        HttpInputMessage decoded = input.decode(message);
        return message instanceof MappingJacksonInputMessage viewed && viewed.getDeserializationView() != null
                ? new MappingJacksonInputMessage(
                        decoded.getBody(), decoded.getHeaders(), viewed.getDeserializationView())
                : decoded;
    }

    @Override
    public @Nullable Map<String, Object> determineReadHints(
            MethodParameter parameter, Type type, Class<? extends SmartHttpMessageConverter<?>> converter) {
        Map<String, Object> hints = new HashMap<>();
        for (RequestBodyAdvice each : advice) {
            if (each.supports(parameter, type, converter)) {
                Optional.ofNullable(each.determineReadHints(parameter, type, converter))
                        .ifPresent(hints::putAll);
            }
        }
        return hints.isEmpty() ? null : hints;
    }

    /** The advice gets back the message that it made, which it may cast to its own class. */
    @Override
    public Object afterBodyRead(
            Object read,
            HttpInputMessage decoded,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        Object body = read;
        for (RequestBodyAdvice each : advice) {
            if (each.supports(parameter, type, converter)) {
                body = each.afterBodyRead(body, Objects.requireNonNull(handedOn), parameter, type, converter);
            }
        }
        return body;
    }

    @Override
    public @Nullable Object handleEmptyBody(
            @Nullable Object none,
            HttpInputMessage sent,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        Object body = none;
        for (RequestBodyAdvice each : advice) {
            if (each.supports(parameter, type, converter)) {
                body = each.handleEmptyBody(body, sent, parameter, type, converter);
            }
        }
        return body;
    }
}
