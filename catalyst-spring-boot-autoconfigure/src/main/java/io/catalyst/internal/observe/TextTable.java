package io.catalyst.internal.observe;

import java.util.ArrayList;
import java.util.List;

/** A table of two columns for the log. */
final class TextTable {

    private final List<String[]> rows = new ArrayList<>();

    TextTable(String left, String right) {
        add(left, right);
    }

    /** Returns the new row, whose cells may still be changed. */
    String[] add(String left, String right) {
        String[] row = {left, right};
        rows.add(row);
        return row;
    }

    boolean isEmpty() {
        return rows.size() == 1;
    }

    @Override
    public String toString() {
        int left = width(0);
        int right = width(1);
        String rule = System.lineSeparator() + "+" + "-".repeat(left + 2) + "+" + "-".repeat(right + 2) + "+";
        String format = "%n| %-" + left + "s | %-" + right + "s |";
        StringBuilder text = new StringBuilder(rule);
        for (int i = 0; i < rows.size(); i++) {
            text.append(String.format(format, rows.get(i)[0], rows.get(i)[1])).append(i == 0 ? rule : "");
        }
        return text.append(rule).toString();
    }

    private int width(int column) {
        return rows.stream().mapToInt(row -> row[column].length()).max().orElseThrow();
    }
}
