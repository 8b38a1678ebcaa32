package io.catalyst.internal.mvc;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** An adapter as Spring MVC makes it, to compare the application's with. It handles no request. */
final class StockAdapter extends RequestMappingHandlerAdapter {
    StockAdapter(RequestMappingHandlerAdapter applications) {
        setMessageConverters(applications.getMessageConverters());
        afterPropertiesSet();
    }

    @Override
    protected boolean isContextRequired() {
        return false;
    }

    static Set<Class<?>> classesOf(@Nullable List<?> strategies) {
        return Stream.ofNullable(strategies)
                .flatMap(List::stream)
                .map(Object::getClass)
                .collect(Collectors.toSet());
    }
}
