package io.catalyst.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.BufferRecycler;
import tools.jackson.core.util.JsonRecyclerPools;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

class JsonBytesTests {

    private static final ObjectWriter WRITER = JsonMapper.shared().writer();

    private static String text(Object value) {
        return new String(JsonBytes.of(WRITER, value), UTF_8);
    }

    record Computed(Supplier<String> text) {
        @JsonValue
        String json() {
            return text.get();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 600, 800, 100_000})
    void aDocumentOfAnySizeIsWhatJacksonWritesAndOutlivesTheNext(int count) {
        List<String> value = Collections.nCopies(count, "café ♥");
        byte[] bytes = JsonBytes.of(WRITER, value);
        JsonBytes.of(WRITER, Collections.nCopies(count, "other"));
        assertThat(bytes).isEqualTo(WRITER.writeValueAsBytes(value));
    }

    @Test
    void aValueMayWriteADocumentOfItsOwn() {
        assertThat(text(List.of(1, new Computed(() -> text(List.of(2, 3))), 4))).isEqualTo("[1,\"[2,3]\",4]");
    }

    @Test
    void aFailureLeavesNothingInTheNextDocument() {
        Computed failing = new Computed(() -> {
            throw new IllegalStateException("No value");
        });
        assertThatThrownBy(() -> text(List.of("x".repeat(20_000), failing))).hasRootCauseMessage("No value");
        assertThat(text(1)).isEqualTo("1");
    }

    @Test
    void moreThreadsThanSlotsEachGetTheirOwnDocument() throws Exception {
        List<Callable<Boolean>> writers = IntStream.range(0, 100)
                .<Callable<Boolean>>mapToObj(n -> () -> {
                    Computed yielding = new Computed(() -> {
                        Thread.yield();
                        return "";
                    });
                    return IntStream.range(0, 100)
                            .allMatch(i -> text(List.of(n, yielding, i)).equals("[" + n + ",\"\"," + i + "]"));
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(writers.size());
        try {
            for (Future<Boolean> right : threads.invokeAll(writers)) {
                assertThat(right.get()).isTrue();
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aPoolThatTheApplicationChoseIsUsed() {
        AtomicInteger taken = new AtomicInteger();
        @SuppressWarnings("serial")
        JsonRecyclerPools.NonRecyclingPool pool = new JsonRecyclerPools.NonRecyclingPool() {
            @Override
            public BufferRecycler acquirePooled() {
                taken.incrementAndGet();
                return super.acquirePooled();
            }
        };
        JsonMapper mapper =
                new JsonMapper(JsonFactory.builder().recyclerPool(pool).build());
        assertThat(JsonBytes.of(mapper.writer(), 1)).asString(UTF_8).isEqualTo("1");
        assertThat(taken).hasValue(1);
    }
}
