package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** {@code [1..9]} or {@code ['a'..'z']}. */
public record Range(Expression from, Expression to) implements Expression {
    private static final Pattern COUNTABLE = Pattern.compile("[a-zA-Z]*+[0-9]*+");

    @Override
    public Object evaluate(Rendering rendering) {
        return rendering.memory.made(between(from.evaluate(rendering), to.evaluate(rendering)));
    }

    private static Object between(Object first, Object last) {
        String text = Values.text(first);
        boolean padded = text.length() > 1 && text.charAt(0) == '0';
        if (first instanceof Number
                || last instanceof Number
                || (!padded && Numbers.looksLikeOne(first) && Numbers.looksLikeOne(last))) {
            long start = Numbers.of(first).longValue();
            int size = Limits.ofList((long) ((double) Numbers.of(last).longValue() - start + 1));
            return LongStream.range(0, size).mapToObj(i -> start + i).collect(Collectors.toCollection(ArrayList::new));
        }
        List<String> items = new ArrayList<>();
        String end = Values.text(last);
        for (String each = text;
                each != null && each.length() <= end.length();
                each = each.equals(end) ? null : after(each)) {
            items.add(each);
            Limits.ofList(items.size());
            Limits.ofText((long) items.size() * each.length());
        }
        return items;
    }

    /** Counts on as an odometer does: {@code az} is followed by {@code ba}. Returns null for other text. */
    private static @Nullable String after(String text) {
        if (text.isEmpty() || !COUNTABLE.matcher(text).matches()) {
            return null;
        }
        char[] wheels = text.toCharArray();
        for (int i = wheels.length - 1; i >= 0; i--) {
            int top = "zZ9".indexOf(wheels[i]);
            if (top < 0) {
                wheels[i]++;
                return new String(wheels);
            }
            wheels[i] = "aA0".charAt(top);
        }
        return (wheels[0] == '0' ? '1' : wheels[0]) + new String(wheels);
    }
}
