package io.catalyst.internal.mvc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.lang.Contract;
import org.springframework.validation.support.BindingAwareModelMap;

/** A model that can tell what some code puts into it, and can show attributes that are not its own. */
@SuppressWarnings("serial") // It lives for one request.
public final class RecordingModel extends BindingAwareModelMap {

    private @Nullable Map<String, @Nullable Object> log;

    private final Set<String> borrowed = new HashSet<>();

    /** The attributes of its own that borrowed ones hide. A null is an attribute too. */
    private final Map<String, @Nullable Object> hidden = new HashMap<>();

    /** Copies every change from now on into a map, or into none, and returns the one that got them so far. */
    public @Nullable Map<String, @Nullable Object> recordInto(@Nullable Map<String, @Nullable Object> target) {
        Map<String, @Nullable Object> previous = log;
        log = target;
        return previous;
    }

    void borrow(String name, @Nullable Object value) {
        if (!containsKey(name) || get(name) != value) {
            if (borrowed.add(name) && containsKey(name)) {
                hidden.put(name, get(name));
            }
            super.put(name, value);
        }
    }

    /** Puts an attribute that stays, though a borrowed one had its name. */
    void putOwn(String name, @Nullable Object value) {
        borrowed.remove(name);
        hidden.remove(name);
        super.put(name, value);
    }

    /** Gives back what is borrowed, then removes some attributes of its own and returns them. */
    Map<String, @Nullable Object> takeOut(Set<String> names) {
        giveBack();
        Map<String, @Nullable Object> taken = new LinkedHashMap<>();
        names.stream().filter(this::containsKey).forEach(name -> taken.put(name, super.remove(name)));
        return taken;
    }

    void giveBack() {
        borrowed.forEach(super::remove);
        hidden.forEach(super::put);
        borrowed.clear();
        hidden.clear();
    }

    @Contract("_, !null -> !null")
    private @Nullable Object changed(String name, @Nullable Object result) {
        if (log != null) {
            borrowed.remove(name);
            hidden.remove(name);
            if (containsKey(name)) {
                log.put(name, get(name));
            } else {
                log.remove(name);
            }
        }
        return result;
    }

    @Override
    @SuppressWarnings("NullAway") // Spring declares no null here, though a map returns one.
    public @Nullable Object put(String name, @Nullable Object value) {
        return changed(name, super.put(name, value));
    }

    @Override
    public void putAll(Map<? extends String, ?> values) {
        super.putAll(values);
        values.keySet().forEach(name -> changed(name, this));
    }

    @Override
    public @Nullable Object putIfAbsent(String name, Object value) {
        return changed(name, super.putIfAbsent(name, value));
    }

    @Override
    public Object computeIfAbsent(String name, Function<? super String, ?> function) {
        return changed(name, super.computeIfAbsent(name, function));
    }

    @Override
    public Object compute(String name, BiFunction<? super String, ? super Object, ?> function) {
        return changed(name, super.compute(name, function));
    }

    @Override
    public Object merge(String name, Object value, BiFunction<? super Object, ? super Object, ?> function) {
        return changed(name, super.merge(name, value, function));
    }

    @Override
    public @Nullable Object remove(Object name) {
        return changed(String.valueOf(name), super.remove(name));
    }
}
