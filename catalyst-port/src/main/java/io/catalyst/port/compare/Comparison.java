package io.catalyst.port.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the first difference between the new side's answer and what the old side's two answers agree on. */
final class Comparison {
    private final BaseUrl oldBase;
    private final BaseUrl newBase;
    private boolean noisy;

    Comparison(BaseUrl oldBase, BaseUrl newBase) {
        this.oldBase = oldBase;
        this.newBase = newBase;
    }

    /** Whether anything was ignored because the old side varied. */
    boolean isNoisy() {
        return noisy;
    }

    @Nullable
    Difference of(Answer before, Answer fresh, Answer after) {
        if (before.status() != after.status()) {
            // A page and an error page agree on nothing, so taking that as noise would hide everything.
            Answer steady = after.status() == fresh.status() ? after : before;
            return of(steady, fresh, steady);
        }
        if (before.status() != fresh.status()) {
            return new Difference("status", String.valueOf(before.status()), String.valueOf(fresh.status()));
        }
        Difference header = parts(
                HeaderOutline.of(before, oldBase), HeaderOutline.of(fresh, newBase), HeaderOutline.of(after, oldBase));
        if (header != null) {
            return new Difference("header " + header.place().substring(1), header.old(), header.fresh());
        }
        Difference body = parts(outline(before), outline(fresh), outline(after));
        return body == null ? null : body.below(body.place().isEmpty() ? "body" : "body at ");
    }

    private static Part outline(Answer answer) {
        return answer.body().outline(answer.type());
    }

    private @Nullable Difference parts(Part before, Part fresh, Part after) {
        if (!before.value().equals(after.value())) {
            noisy = true;
            return null;
        }
        if (!before.value().equals(fresh.value())
                && !oldBase.mask(before.value()).equals(newBase.mask(fresh.value()))) {
            return new Difference("", oldBase.mask(before.summary()), newBase.mask(fresh.summary()));
        }
        Difference field = before.fields().keySet().equals(fresh.fields().keySet())
                ? fields(before.fields(), fresh.fields(), after.fields())
                : fields(masked(before, oldBase), masked(fresh, newBase), masked(after, oldBase));
        return field != null ? field : items(before.items(), fresh.items(), after.items());
    }

    private static Map<String, Part> masked(Part part, BaseUrl base) {
        Map<String, Part> fields = new LinkedHashMap<>();
        part.fields().forEach((key, value) -> fields.put(base.mask(key), value));
        return fields;
    }

    private @Nullable Difference fields(Map<String, Part> before, Map<String, Part> fresh, Map<String, Part> after) {
        for (Map.Entry<String, Part> field : before.entrySet()) {
            Part again = after.get(field.getKey());
            Difference found = again == null ? null : present(field.getValue(), fresh.get(field.getKey()), again);
            if (found != null) {
                return found.below("/" + field.getKey());
            }
        }
        noisy |= !before.keySet().equals(after.keySet());
        // Keys that both come and go are data, such as ids, so the new side may have others.
        boolean keysVary =
                !before.keySet().containsAll(after.keySet()) && !after.keySet().containsAll(before.keySet());
        for (Map.Entry<String, Part> field : fresh.entrySet()) {
            if (!keysVary && !before.containsKey(field.getKey()) && !after.containsKey(field.getKey())) {
                return added(field.getValue()).below("/" + field.getKey());
            }
        }
        return null;
    }

    /** Follows every way in which the items can fill the slots: {@code reached} has how many items each has used. */
    private @Nullable Difference items(List<Part> before, List<Part> fresh, List<Part> after) {
        noisy |= before.size() != after.size();
        List<Integer> reached = List.of(0);
        for (Slot slot : Slot.of(before, after, fresh.size())) {
            if (slot instanceof Slot.Varying varying) {
                reached = varying.pass(fresh, reached);
            } else if (slot instanceof Slot.Steady steady) {
                List<Integer> next = new ArrayList<>();
                Difference first = null;
                for (int index : reached) {
                    Difference found =
                            present(steady.before(), index < fresh.size() ? fresh.get(index) : null, steady.after());
                    if (found == null) {
                        next.add(index + 1);
                    } else if (first == null) {
                        first = found;
                    }
                }
                if (next.isEmpty() && first != null) {
                    return first.below(step(before, steady.index()));
                }
                reached = next;
            }
        }
        int used = reached.get(reached.size() - 1);
        return used == fresh.size() ? null : added(fresh.get(used)).below(step(fresh, used));
    }

    /** What the old side has both times must be there, even if its value is noise. */
    private @Nullable Difference present(Part before, @Nullable Part fresh, Part after) {
        return fresh != null
                ? parts(before, fresh, after)
                : new Difference("", oldBase.mask(before.summary()), Difference.NOTHING);
    }

    private Difference added(Part part) {
        return new Difference("", Difference.NOTHING, newBase.mask(part.summary()));
    }

    /** Names an item as a JSON pointer does, or if it has a name as XPath does. */
    private static String step(List<Part> items, int index) {
        String name = items.get(index).name();
        if (name.isEmpty()) {
            return "/" + index;
        }
        long earlier = items.subList(0, index).stream()
                .filter(item -> item.name().equals(name))
                .count();
        return "/" + name + (earlier > 0 || name.equals("line") ? "[" + (earlier + 1) + "]" : "");
    }
}
