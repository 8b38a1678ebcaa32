package io.catalyst.port.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Pairs the items of two lists in order, so that the pairs have as much in common as can be. */
final class Alignment {
    private static final int LARGEST_TABLE = 1_000_000;

    private Alignment() {}

    record Pair(int left, int right) {}

    static List<Pair> of(List<Part> left, List<Part> right) {
        int shortest = Math.min(left.size(), right.size());
        int head = 0;
        while (head < shortest && left.get(head).equals(right.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shortest && left.get(left.size() - 1 - tail).equals(right.get(right.size() - 1 - tail))) {
            tail++;
        }
        List<Pair> pairs = new ArrayList<>();
        IntStream.range(0, head).forEach(index -> pairs.add(new Pair(index, index)));
        for (Pair pair : middle(left.subList(head, left.size() - tail), right.subList(head, right.size() - tail))) {
            pairs.add(new Pair(head + pair.left(), head + pair.right()));
        }
        for (; tail > 0; tail--) {
            pairs.add(new Pair(left.size() - tail, right.size() - tail));
        }
        return pairs;
    }

    private static List<Pair> middle(List<Part> left, List<Part> right) {
        if ((long) left.size() * right.size() > LARGEST_TABLE) {
            return byPosition(left, right);
        }
        int[][] best = new int[left.size() + 1][right.size() + 1];
        for (int i = left.size() - 1; i >= 0; i--) {
            for (int j = right.size() - 1; j >= 0; j--) {
                int paired = best[i + 1][j + 1] + shared(left.get(i), right.get(j));
                best[i][j] = Math.max(paired, Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        List<Pair> pairs = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (best[i][j] > 0) {
            int shared = shared(left.get(i), right.get(j));
            if (shared > 0 && best[i][j] == best[i + 1][j + 1] + shared) {
                pairs.add(new Pair(i++, j++));
            } else if (best[i][j] == best[i + 1][j]) {
                i++;
            } else {
                j++;
            }
        }
        return pairs;
    }

    /** For lists too long for a table. What it pairs wrongly may be reported, which is better than ignoring all. */
    private static List<Pair> byPosition(List<Part> left, List<Part> right) {
        return IntStream.range(0, Math.min(left.size(), right.size()))
                .filter(index -> shared(left.get(index), right.get(index)) > 0)
                .mapToObj(index -> new Pair(index, index))
                .toList();
    }

    /** Counts the leaves that two parts have in the same place. */
    private static int shared(Part left, Part right) {
        if (!left.value().equals(right.value())) {
            return 0;
        }
        int count = left.fields().isEmpty() && left.items().isEmpty() && left.equals(right) ? 1 : 0;
        for (Map.Entry<String, Part> field : left.fields().entrySet()) {
            Part other = right.fields().get(field.getKey());
            count += other != null ? shared(field.getValue(), other) : 0;
        }
        for (int index = 0; index < Math.min(left.items().size(), right.items().size()); index++) {
            count += shared(left.items().get(index), right.items().get(index));
        }
        return count;
    }
}
