package io.catalyst.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The parameters of a query or a form, in order. One that is not text is refused only where it is read. */
public final class Parameters {

    private final Map<String, List<Value>> values = new LinkedHashMap<>();
    private final Set<String> malformed = new HashSet<>();
    private @Nullable Supplier<ClientError> nameless;
    private int count;

    /** A value, which may be decoded only when it is asked for. */
    @FunctionalInterface
    interface Value {

        /** Throws a {@link ClientError} if the value is not text. */
        String text();

        /** Returns false for a value that never claimed to be text, and is not. The whole map leaves it out. */
        default boolean isListed() {
            return true;
        }
    }

    void add(String name, String text) {
        add(name, () -> text);
    }

    void add(String name, Value value) {
        values.computeIfAbsent(name, key -> new ArrayList<>(1)).add(value);
        count++;
    }

    /** Adds a value that is not text. The error is made only if it is read. */
    void addMalformed(String name, Supplier<ClientError> fault) {
        malformed.add(name);
        add(name, () -> {
            throw fault.get();
        });
    }

    /** Counts a parameter whose name is not text. Nobody can ask for it, but the whole map would lack it. */
    void addNameless(Supplier<ClientError> fault) {
        nameless = nameless != null ? nameless : fault;
        count++;
    }

    public void requireNames() {
        if (nameless != null) {
            throw nameless.get();
        }
    }

    Set<String> malformedNames() {
        return malformed;
    }

    boolean isAllText() {
        return nameless == null && malformed.isEmpty();
    }

    void replace(String name, List<String> texts) {
        values.put(name, texts.stream().<Value>map(text -> () -> text).collect(Collectors.toList()));
    }

    public boolean isEmpty() {
        return count == 0;
    }

    int count() {
        return count;
    }

    int count(String name) {
        return values.getOrDefault(name, List.of()).size();
    }

    /** Returns the values of a name, in a new list. */
    public List<String> get(String name) {
        List<Value> found = values.getOrDefault(name, List.of());
        List<String> texts = new ArrayList<>(found.size());
        for (Value value : found) {
            texts.add(value.text());
        }
        return texts;
    }

    /** Adds the names that the whole map has. */
    public void addNamesTo(Set<String> names) {
        values.keySet().stream().filter(this::lists).forEach(names::add);
    }

    boolean lists(String name) {
        List<Value> found = values.get(name);
        return found != null && found.stream().allMatch(Value::isListed);
    }

    /** Adds every parameter to a map, and returns that. */
    public MultiValueMap<String, String> addTo(MultiValueMap<String, String> all) {
        requireNames();
        values.forEach((name, found) -> {
            for (Value value : found) {
                if (value.isListed()) {
                    all.add(name, value.text());
                }
            }
        });
        return all;
    }

    public MultiValueMap<String, String> toMap() {
        return addTo(new LinkedMultiValueMap<>());
    }
}
