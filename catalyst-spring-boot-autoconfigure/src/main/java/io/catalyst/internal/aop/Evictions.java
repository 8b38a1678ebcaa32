package io.catalyst.internal.aop;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.cache.interceptor.CacheEvictOperation;
import org.springframework.cache.interceptor.CacheInterceptor;
import org.springframework.cache.interceptor.CacheOperation;

/** Runs the {@code @CacheEvict}s of a method that also stores its result, when it detached and so stored nothing. */
@SuppressWarnings("serial") // As serializable as the interceptor is.
final class Evictions extends CacheInterceptor {

    Evictions(CacheInterceptor caching, BeanFactory beans) {
        setBeanFactory(beans);
        setCacheOperationSource((method, type) -> operations(caching, method, type)
                .filter(operation -> operation instanceof CacheEvictOperation evict && !evict.isBeforeInvocation())
                .toList());
        configure(caching::getErrorHandler, caching::getKeyGenerator, caching::getCacheResolver, null);
    }

    static Stream<CacheOperation> operations(CacheInterceptor caching, Method method, @Nullable Class<?> type) {
        return Stream.ofNullable(caching.getCacheOperationSource())
                .flatMap(source -> Stream.ofNullable(source.getCacheOperations(method, type)))
                .flatMap(Collection::stream);
    }

    void run(MethodInvocation call) {
        afterSingletonsInstantiated();
        execute(() -> null, Objects.requireNonNull(call.getThis()), call.getMethod(), call.getArguments());
    }
}
