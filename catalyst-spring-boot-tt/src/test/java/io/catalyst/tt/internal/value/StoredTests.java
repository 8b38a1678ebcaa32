package io.catalyst.tt.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StoredTests {
    private final Page page = new Page(true);

    @Test
    void whatWasOnlyReadIsTheSameObject() {
        Map<String, Object> original = Map.of("sizes", new int[] {1}, "tags", Set.of("a"), "on", List.of(true));
        Object seen = page.fromJava(original);
        Values.asList(page.fromJava(List.of())).add("another list changes");
        assertThat(Stored.of(seen, original, page)).isSameAs(original);
    }

    @Test
    void whatAnotherRequestHasAddedMeanwhileIsNotUndone() {
        Set<String> original = new HashSet<>();
        Object seen = page.fromJava(original);
        original.add("new");
        assertThat(Stored.of(seen, original, page)).isSameAs(original);
    }

    @Test
    void aChangeToASetWithinAHashIsFound() {
        Map<String, Object> original = Map.of("tags", Set.of("a"));
        Map<String, Object> seen = Values.asHash(page.fromJava(original));
        Values.asList(seen.get("tags")).add("b");
        assertThat(Stored.of(seen, original, page)).isEqualTo(Map.of("tags", Set.of("a", "b")));
    }

    @Test
    void theRestOfAChangedValueKeepsItsTypes() {
        Map<Integer, Object> original = Map.of(1, List.of(5, 6), 2, true);
        Map<String, Object> seen = Values.asHash(page.fromJava(original));
        Values.asList(seen.get("1")).remove(0);
        assertThat(Stored.of(seen, original, page)).isEqualTo(Map.of(1, List.of(6), 2, true));
    }

    @Test
    void aChangeThatWouldChangeTheTypeIsRefused() {
        Map<String, Object> original = new TreeMap<>();
        Map<String, Object> seen = Values.asHash(page.fromJava(original));
        seen.put("a", "b");
        assertThatThrownBy(() -> Stored.of(seen, original, page)).hasMessageContaining("TreeMap cannot be stored");
    }
}
