package io.catalyst.tt.internal.plugin;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.TemplateObject;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lays out a list in rows and columns, filling one column after another. */
final class TablePlugin implements TemplateObject {
    private final List<@Nullable Object> items;
    private final boolean padded;
    private final int rows;
    private final int columns;

    /** How far each column starts after the one before. */
    private final int step;

    TablePlugin(Args use) {
        Object data = use.get(0);
        List<@Nullable Object> list = data instanceof Iterable<?> source && !(data instanceof List)
                ? use.page().copies().ownList(source, source)
                : Values.asList(data);
        if (list == null) {
            throw new Failure("plugin", "table plugin failed: invalid table data, expecting a list");
        }
        Map<String, @Nullable Object> settings = Plugins.settings(use);
        items = list;
        padded = settings.get("pad") == null || Values.isTrue(settings.get("pad"));
        int size = list.size();
        int high = Numbers.toInt(settings.get("rows"));
        int wide = Numbers.toInt(settings.get("cols"));
        int overlap = Numbers.toInt(settings.get("overlap"));
        if (high != 0 && size >= high) {
            if (high == overlap) {
                throw Failure.of("Illegal division by zero");
            }
            rows = high;
            step = high - overlap;
            columns = size / step + (size % step > overlap ? 1 : 0);
        } else if (high != 0 || wide == 0) {
            rows = size;
            step = 0;
            columns = 1;
        } else if (size < wide) {
            rows = 1;
            step = 1;
            columns = size;
        } else {
            step = size / wide + (size % wide > overlap ? 1 : 0);
            rows = Limits.ofList((long) step + overlap);
            columns = wide;
        }
        Limits.ofList((long) rows * columns - size);
    }

    @Override
    public @Nullable Object get(String name, Args args) {
        return switch (name) {
            case "rows" -> all(rows, this::row);
            case "cols" -> all(columns, this::column);
            case "row" -> args.get(0) == null ? all(rows, this::row) : row(args.integer(0, 0));
            case "col" -> args.get(0) == null ? all(columns, this::column) : column(args.integer(0, 0));
            default -> null;
        };
    }

    private static List<@Nullable Object> all(int count, IntFunction<@Nullable Object> line) {
        List<@Nullable Object> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            lines.add(line.apply(i));
        }
        lines.removeIf(Objects::isNull);
        return lines;
    }

    private @Nullable Object row(int index) {
        return index < 0 || index >= rows ? null : cells(index, step, columns);
    }

    private @Nullable Object column(int index) {
        long start = (long) index * step;
        return index < 0 || index >= columns || start >= items.size() ? null : cells(start, 1, rows);
    }

    private List<@Nullable Object> cells(long start, long distance, int count) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long at = start + i * distance;
            if (at >= 0 && at < items.size()) {
                cells.add(items.get((int) at));
            } else if (padded) {
                cells.add(null);
            }
        }
        return cells;
    }
}
