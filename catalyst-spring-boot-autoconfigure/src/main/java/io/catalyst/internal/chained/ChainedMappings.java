package io.catalyst.internal.chained;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/** The application's chained mappings, found by Spring's handler method. They are added at start-up. */
public final class ChainedMappings {
    private final List<ChainedMapping> all = new ArrayList<>();
    private final Map<Method, List<ChainedMapping>> byMethod = new HashMap<>();

    public void add(ChainedMapping mapping) {
        all.add(mapping);
        for (Method each : MappingInvoker.declarationsOf(
                mapping.code().method(), mapping.code().controllerType())) {
            byMethod.computeIfAbsent(each, key -> new ArrayList<>(1)).add(mapping);
        }
    }

    public List<ChainedMapping> all() {
        return Collections.unmodifiableList(all);
    }

    /** Returns null for a handler that is not chained. Controllers may share a method, of which only some chain it. */
    public @Nullable ChainedMapping of(HandlerMethod handler) {
        List<ChainedMapping> candidates = all.isEmpty() ? null : byMethod.get(handler.getMethod());
        if (candidates == null) {
            return null;
        }
        Object bean = Objects.requireNonNullElse(handler.getResolvedFromHandlerMethod(), handler)
                .getBean();
        for (ChainedMapping candidate : candidates) {
            if (candidate.code().beanName().equals(bean)) {
                return candidate;
            }
        }
        Class<?> type = handler.getBean() instanceof String
                ? handler.getBeanType()
                : ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(handler.getBean()));
        return candidates.stream()
                .filter(each -> each.code().controllerType() == type)
                .findFirst()
                .orElse(null);
    }
}
