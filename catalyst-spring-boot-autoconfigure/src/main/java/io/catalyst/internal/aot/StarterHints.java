package io.catalyst.internal.aot;

import io.catalyst.Action;
import io.catalyst.Context;
import io.catalyst.PartData;
import io.catalyst.Request;
import io.catalyst.Response;
import io.catalyst.Routes;
import io.catalyst.Upload;
import io.catalyst.internal.chained.LinkValueAdvice;
import io.catalyst.internal.chained.MappingContext;
import io.catalyst.internal.invoke.ServletActionContext;
import io.catalyst.internal.scan.ClassFiles;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The starter's own reflection, and what templates call. */
final class StarterHints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        ReflectionHints reflection = hints.reflection();
        Stream.of(
                        Context.class,
                        Request.class,
                        Response.class,
                        Action.class,
                        Routes.class,
                        Upload.class,
                        PartData.class)
                .forEach(type -> reflection.registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS));
        Stream.concat(Stream.of(ServletActionContext.class), Stream.of(ServletActionContext.class.getDeclaredClasses()))
                .flatMap(type -> ClassFiles.lineage(type).stream())
                .forEach(type -> reflection.registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS));
        Stream.of(MappingContext.class, LinkValueAdvice.class)
                .forEach(type -> reflection.registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS));
        // Lifetime and ImaginedRequest
        for (Class<?> type : List.of(HttpServletRequest.class, HttpServletResponse.class)) {
            hints.proxies().registerJdkProxy(type);
            ClassFiles.lineage(type)
                    .forEach(each -> reflection.registerType(each, MemberCategory.INVOKE_PUBLIC_METHODS));
        }
        // AdapterFields
        reflection.registerType(RequestMappingHandlerAdapter.class, MemberCategory.ACCESS_DECLARED_FIELDS);
        // MvcSupport
        reflection.registerType(WebMvcConfigurationSupport.class, MemberCategory.INVOKE_DECLARED_METHODS);
        // Connections
        reflection.registerTypeIfPresent(
                loader, "org.apache.catalina.connector.ResponseFacade", MemberCategory.ACCESS_DECLARED_FIELDS);
        reflection.registerTypeIfPresent(
                loader, "org.apache.catalina.connector.Response", MemberCategory.INVOKE_PUBLIC_METHODS);
        // OtherMappings, and the action that a template sees
        for (String name : List.of(
                RequestMappingInfoHandlerMapping.class.getName() + "$HttpOptionsHandler",
                "io.catalyst.internal.dispatch.BoundAction")) {
            reflection.registerTypeIfPresent(loader, name, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
    }
}
