package io.catalyst.bridge;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Perl has yet to be told. */
final class Change {

    enum Step {
        LOGOUT,
        INVALIDATE,
        ROTATE,
        /** Begins a session if there is none. */
        OPEN
    }

    private final Set<Step> steps = EnumSet.noneOf(Step.class);
    private final Map<String, Object> set = new LinkedHashMap<>();
    private final List<String> remove = new ArrayList<>();
    private final Map<String, @Nullable Object> flash = new LinkedHashMap<>();
    private final List<String> shown = new ArrayList<>();

    void add(Step step) {
        if (step == Step.INVALIDATE) {
            steps.remove(Step.OPEN);
            flash.clear();
        }
        steps.add(step);
    }

    void put(String key, @Nullable Object value) {
        if (value == null) {
            remove.add(key);
        } else {
            set.put(key, value);
        }
    }

    void putFlash(Map<String, ?> values) {
        values.forEach((key, value) -> flash.put(key, PlainData.copy(key, value)));
    }

    void shown(Set<String> flashKeys) {
        shown.addAll(flashKeys);
    }

    /** Returns the keys that are given a value, in the session or the flash. */
    List<String> keys() {
        return Stream.concat(set.keySet().stream(), flash.keySet().stream()).toList();
    }

    boolean needsSession() {
        return steps.contains(Step.OPEN) || !set.isEmpty() || !flash.isEmpty();
    }

    boolean invalidates() {
        return steps.contains(Step.INVALIDATE);
    }

    boolean isEmpty() {
        return steps.isEmpty() && !needsSession() && remove.isEmpty() && shown.isEmpty();
    }

    /** Returns it as the plugin takes it, for the session that was read. */
    Map<String, Object> toJson(@Nullable String id) {
        Map<String, Object> json = new HashMap<>(Map.of("set", set, "remove", remove, "flash", flash, "shown", shown));
        steps.forEach(step -> json.put(step.name().toLowerCase(Locale.ROOT), true));
        json.put("open", needsSession());
        if (id != null) {
            json.put("id", id);
        }
        return json;
    }
}
