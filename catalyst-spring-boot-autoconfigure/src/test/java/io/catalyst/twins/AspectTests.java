package io.catalyst.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.catalyst.Context;
import io.catalyst.annotation.CaptureArgs;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Chained;
import io.catalyst.annotation.Local;
import io.catalyst.annotation.PathPrefix;
import io.catalyst.annotation.Private;
import io.catalyst.support.TestApp;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.CachePut;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.resilience.annotation.Retryable;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.annotation.RequestScope;

/** Each action either returns or detaches, and its aspects must not tell the two apart. */
class AspectTests {

    @AutoClose
    static final TestApp APP =
            TestApp.start(TestApp.SECURITY, Config.class, Single.class, Prototype.class, Scoped.class);

    static final AtomicInteger RUNS = new AtomicInteger();

    @ParameterizedTest
    @ValueSource(strings = {"/single", "/prototype", "/scoped"})
    void detachAndGoAreANormalReturn(String controller) {
        Cache books = APP.bean(CacheManager.class).getCache("books");
        for (String how : List.of("return", "detach", "go")) {
            assertThat(APP.get(controller + "/secret?how=" + how).status()).isEqualTo(403);
            RUNS.set(0);
            assertThat(APP.get(controller + "/charge?how=" + how).status()).isEqualTo(200);
            assertThat(RUNS).hasValue(1);
            for (String name : List.of("save", "replace")) {
                books.put("k", "stale");
                assertThat(APP.get(controller + "/" + name + "?how=" + how).status())
                        .isEqualTo(200);
                assertThat(books.get("k")).isNull();
            }
            assertThat(APP.get(controller + "/filtered?how=" + how).status()).isEqualTo(200);
        }
    }

    @Test
    void aRefusalIsNeverCachedAndTheFlowStillStops() {
        for (int i = 0; i < 2; i++) {
            assertThat(APP.get("/single/cached/1/show")).hasToString("409");
        }
    }

    abstract static class Advised {
        static void leave(Context c) {
            switch (c.req().param("how")) {
                case "detach" -> c.detach();
                case "go" -> c.go("other");
                default -> {}
            }
        }

        @Private
        void other() {}

        @Local
        @PostAuthorize("denyAll()")
        void secret(Context c) {
            c.res().body("SECRET");
            leave(c);
        }

        @Local
        @Retryable(delay = 1)
        int charge(Context c) {
            RUNS.incrementAndGet();
            leave(c);
            return 1;
        }

        @Local
        @CacheEvict(cacheNames = "books", allEntries = true)
        void save(Context c) {
            leave(c);
        }

        @Local
        @CachePut(cacheNames = "other", key = "1")
        @CacheEvict(cacheNames = "books", key = "'k'")
        String replace(Context c) {
            leave(c);
            return "new";
        }

        @Local
        @PostFilter("true")
        List<String> filtered(Context c) {
            leave(c);
            return new ArrayList<>();
        }

        @Chained
        @PathPrefix
        @CaptureArgs
        void base() {}

        @Chained("base")
        @CaptureArgs
        @Cacheable(cacheNames = "links", key = "#id")
        @jakarta.validation.constraints.NotNull
        String cached(Context c, long id) {
            c.res().status(409);
            c.detach();
            return "never";
        }

        @Chained("cached")
        @ResponseBody
        String show() {
            return "SECRET";
        }
    }

    @CatalystController
    @Validated
    static class Single extends Advised {}

    @CatalystController
    @Scope("prototype")
    static class Prototype extends Advised {}

    @CatalystController
    @RequestScope
    static class Scoped extends Advised {}

    @EnableMethodSecurity
    @EnableCaching
    @EnableResilientMethods
    static class Config {
        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.authorizeHttpRequests(rules -> rules.anyRequest().permitAll())
                    .build();
        }

        @Bean
        CacheManager caches() {
            return new ConcurrentMapCacheManager();
        }
    }
}
