package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.method.Dot;
import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Numbers;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A name, and what follows it after dots. */
public record Variable(List<Step> steps) implements Expression {
    /** One name or index, with its args. */
    public record Step(Expression key, Arguments arguments) {}

    /** Returns the variable that a text such as {@code user.name} spells. */
    public static Variable named(String dotted) {
        return new Variable(Stream.of(dotted.split("\\.", Limits.NAME))
                .map(name -> new Step(new Terms.Constant(name), Arguments.NONE))
                .toList());
    }

    @Override
    public Object evaluate(Rendering rendering) {
        Object key = steps.get(0).key.evaluate(rendering);
        if (isDotted(key)) {
            return named(Values.text(key)).evaluate(rendering);
        }
        Object holder = null;
        Object value =
                Dot.called(stored(rendering, null, key), steps.get(0).arguments.evaluate(rendering));
        for (int i = 1; i < steps.size(); i++) {
            // Perl works out every key and arg first, so their effects happen even below what is undefined.
            Object next = steps.get(i).key.evaluate(rendering);
            Args args = steps.get(i).arguments.evaluate(rendering);
            Object result = value == null ? null : Dot.get(value, next, args);
            if (result != null) {
                rendering.memory.made(result);
            }
            if ((next.equals("trim") || next.equals("collapse"))
                    && Values.isText(stored(rendering, holder, key))
                    && !Objects.equals(value, result)) {
                store(rendering, holder, key, result); // In Perl these two change the variable.
            }
            holder = value != null ? value : "";
            key = next;
            value = result;
        }
        if (value == null && rendering.rules.strict()) {
            throw new Failure(
                    "var.undef",
                    "undefined variable: "
                            + steps.stream()
                                    .map(step -> step.key.text(rendering))
                                    .collect(Collectors.joining(".")));
        }
        return value != null ? value : "";
    }

    /** Sets it, and creates the hashes on the way. For DEFAULT, a value that is true stays. */
    void assign(Rendering rendering, Object value, boolean asDefault) {
        Object key = steps.get(0).key.evaluate(rendering);
        if (isDotted(key)) {
            named(Values.text(key)).assign(rendering, value, asDefault);
            return;
        }
        Object holder = null;
        for (int i = 1; i < steps.size(); i++) {
            Args args = steps.get(i - 1).arguments.evaluate(rendering);
            if (holder == null && stored(rendering, null, key) == null) {
                store(rendering, null, key, new LinkedHashMap<>());
            }
            holder = holder == null
                    ? Dot.called(stored(rendering, null, key), args)
                    : Dot.getOrCreate(holder, key, args);
            if (holder == null) {
                return;
            }
            key = steps.get(i).key.evaluate(rendering);
        }
        boolean object = holder != null && !(holder instanceof Map || holder instanceof List);
        if (!asDefault
                || !Values.isTrue(
                        holder != null && object
                                ? Dot.get(holder, key, rendering.page.noArgs())
                                : stored(rendering, holder, key))) {
            store(rendering, holder, key, value);
        }
    }

    /** Returns this with more args for its last step. */
    Variable with(Args more) {
        Step last = steps.get(steps.size() - 1);
        List<Expression> all = new ArrayList<>(last.arguments.positional());
        more.values().forEach(value -> all.add(new Terms.Constant(value != null ? value : "")));
        List<Step> changed = new ArrayList<>(steps.subList(0, steps.size() - 1));
        changed.add(new Step(last.key, new Arguments(all, last.arguments.named())));
        return new Variable(changed);
    }

    /** Only in {@code $name} alone is the text a whole path. */
    private boolean isDotted(Object key) {
        return steps.size() == 1
                && !(steps.get(0).key instanceof Terms.Constant)
                && Values.isText(key)
                && Values.text(key).indexOf('.') >= 0;
    }

    /** Returns what a hash or a list holds, or the variables if the holder is null. It calls nothing. */
    private static @Nullable Object stored(Rendering rendering, @Nullable Object holder, Object key) {
        String name = Values.text(key);
        if (holder == null) {
            return Values.isPrivate(name) ? null : rendering.variables.get(name);
        }
        if (holder instanceof List) {
            return Numbers.looksLikeOne(key) ? Dot.get(holder, "item", new Args(List.of(key), rendering.page)) : null;
        }
        return holder instanceof Map<?, ?> hash ? hash.get(name) : null;
    }

    private static void store(Rendering rendering, @Nullable Object holder, Object key, @Nullable Object value) {
        if (holder != null) {
            Dot.set(holder, key, value, rendering.page);
            rendering.memory.made(holder);
        } else if (!Values.isPrivate(Values.text(key))) {
            rendering.variables.put(Values.text(key), value);
        }
    }
}
