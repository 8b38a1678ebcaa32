package io.catalyst.internal.binding;

import io.catalyst.internal.mvc.ArgumentResolvers;
import io.catalyst.internal.scan.ActionSource;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.ui.ModelMap;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.annotation.MapMethodProcessor;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.multipart.support.MultipartResolutionDelegate;

/**
 * A parameter that is no plain segment, with what decides where its value comes from.
 *
 * @param claim null if no resolver of Spring's is to be asked
 */
record Wanted(MethodParameter parameter, ArgumentResolvers.@Nullable Claim claim) {

    boolean isOptional() {
        return parameter.getParameterType() == Optional.class;
    }

    /** Returns the parameter's type, or what its {@code Optional} holds. */
    ResolvableType type() {
        ResolvableType declared = ResolvableType.forMethodParameter(parameter);
        return isOptional() ? declared.getGeneric() : declared;
    }

    /**
     * Spring's default does not count: it would turn a chain to the wrong link into an object that the client fills in.
     */
    boolean isClaimed() {
        return claim != null && !claim.byDefault();
    }

    /** Returns whether Spring's form resolver takes it, be that only by default. */
    boolean isForm() {
        return claim != null && claim.kind() instanceof ModelAttributeMethodProcessor;
    }

    boolean isPlainMap() {
        return claim != null
                && claim.kind() instanceof MapMethodProcessor
                && !ModelMap.class.isAssignableFrom(parameter.getParameterType());
    }

    boolean isValidated() {
        Class<?>[] types = parameter.getExecutable().getParameterTypes();
        int next = parameter.getParameterIndex() + 1;
        return (next < types.length && Errors.class.isAssignableFrom(types[next]))
                || Stream.of(parameter.getParameterAnnotations())
                        .anyMatch(each -> ValidationAnnotationUtils.determineValidationHints(each) != null);
    }

    /** Returns the link whose value it takes for its type alone, or null. */
    @Nullable
    ActionSource nearest(List<ActionSource> links) {
        boolean claimed = isClaimed();
        if (claimed && parameter.hasParameterAnnotations()) {
            return null;
        }
        boolean typedMap = isPlainMap() && type().asMap().getGeneric(1).toClass() != Object.class;
        return LinkValues.nearest(links, type(), claimed ? !typedMap : type().toClass() == Principal.class);
    }

    Argument.Handed from(ActionSource link, boolean named) {
        return new Argument.Handed(
                link.declaration().privatePath(),
                ClassUtils.resolvePrimitiveIfNecessary(type().toClass()),
                named,
                isOptional());
    }

    /** Returns it as what {@code forward} or any link may give. */
    Argument.Handed given() {
        return new Argument.Handed(null, type().toClass(), false, isOptional());
    }

    Argument.Resolved resolved() {
        ArgumentResolvers.Claim known = Objects.requireNonNull(claim);
        return new Argument.Resolved(parameter, known.resolver(), known.kind(), convertedType());
    }

    private @Nullable Class<?> convertedType() {
        ResolvableType type = ResolvableType.forMethodParameter(parameter);
        boolean entity = HttpEntity.class.isAssignableFrom(type.toClass());
        Class<?> body = (entity || type.toClass() == Optional.class ? type.getGeneric() : type).toClass();
        boolean part = parameter.hasParameterAnnotation(RequestPart.class)
                && !MultipartResolutionDelegate.isMultipartArgument(parameter.nestedIfOptional());
        boolean converts = entity || part || parameter.hasParameterAnnotation(RequestBody.class);
        return converts ? body : null;
    }
}
