package io.catalyst.port.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A stretch of a list, as the old side's two answers show it. */
sealed interface Slot {
    /** An item that both answers have. The index is its place in the first. */
    record Steady(int index, Part before, Part after) implements Slot {}

    /** Items that come and go. Any number with these names may stand here. */
    record Varying(Set<String> names) implements Slot {
        /** Returns, in order, each index that passing over such items leads to from one of the starts. */
        List<Integer> pass(List<Part> items, List<Integer> starts) {
            List<Integer> reached = new ArrayList<>();
            int index = -1;
            for (int start : starts) {
                if (start > index) {
                    index = start;
                    reached.add(index);
                    while (index < items.size()
                            && names.contains(items.get(index).name())) {
                        reached.add(++index);
                    }
                }
            }
            return reached;
        }
    }

    /** Returns the slots that a list of the given length has to fill. */
    static List<Slot> of(List<Part> before, List<Part> after, int length) {
        List<Slot> slots = new ArrayList<>();
        if (before.size() == after.size()) {
            for (int index = 0; index < before.size(); index++) {
                slots.add(new Steady(index, before.get(index), after.get(index)));
            }
            return slots;
        }
        List<Alignment.Pair> pairs = Alignment.of(before, after);
        // In a list of varying length, items that only resemble each other do not prove that it is never shorter.
        boolean shorter = length < pairs.size();
        int left = 0;
        int right = 0;
        for (Alignment.Pair pair : pairs) {
            Steady steady = new Steady(pair.left(), before.get(pair.left()), after.get(pair.right()));
            if (!shorter || steady.before().equals(steady.after())) {
                addVarying(slots, before.subList(left, pair.left()), after.subList(right, pair.right()));
                slots.add(steady);
                left = pair.left() + 1;
                right = pair.right() + 1;
            }
        }
        addVarying(slots, before.subList(left, before.size()), after.subList(right, after.size()));
        return slots;
    }

    private static void addVarying(List<Slot> slots, List<Part> before, List<Part> after) {
        if (!before.isEmpty() || !after.isEmpty()) {
            slots.add(new Varying(Stream.concat(before.stream(), after.stream())
                    .map(Part::name)
                    .collect(Collectors.toSet())));
        }
    }
}
