package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Output;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds and runs the files and blocks that one page names. */
final class Includes {
    private final Rendering rendering;
    private final Sources sources;

    /** The blocks of the files that were processed. They last for the page. */
    private final Map<String, Block> shared = new HashMap<>();

    /** The files that are running, innermost first. Their blocks come next. */
    private final Deque<Template> running = new ArrayDeque<>();

    Includes(Rendering rendering, Sources sources) {
        this.rendering = rendering;
        this.sources = sources;
    }

    /** A block, or the body of a file. */
    private record Found(String name, Block body, @Nullable Template file) {}

    Component describe(String name) {
        return new Component(name, find(name).file, null, sources);
    }

    /**
     * Carries out INCLUDE, which has variables of its own, or PROCESS, which shares its caller's and keeps the blocks.
     */
    Object process(List<String> names, Map<String, @Nullable Object> args, boolean local) {
        List<Found> all = new ArrayList<>(names.size());
        names.forEach(name -> all.add(find(name)));
        return rendering.call(local, args, () -> {
            Object caller = rendering.variables.get("component");
            Object result = null;
            for (Found each : all) {
                rendering.variables.put(
                        "component",
                        new Component(each.name, each.file, caller instanceof Component known ? known : null, sources));
                if (each.file != null && !local) {
                    shared.putAll(each.file.blocks());
                }
                Object text = each.file == null ? run(each.body) : run(each.file);
                text = rendering.rules.trim() ? Markup.keepingParts(text, Texts::trim) : text;
                result = result == null
                        ? text
                        : rendering.page.output().print(result).print(text).value();
            }
            rendering.variables.put("component", caller);
            return Objects.requireNonNull(result);
        });
    }

    String insert(String name) {
        return require(sources.text(name), name);
    }

    private Object run(Template file) {
        if (!rendering.rules.recursion()
                && running.stream().anyMatch(each -> each.name().equals(file.name()))) {
            throw new Failure("file", "recursion into '" + file.name() + "'");
        }
        running.push(file);
        try {
            return run(file.body());
        } finally {
            running.pop();
        }
    }

    private Object run(Block body) {
        Output out = rendering.page.output();
        try {
            body.run(rendering, out);
        } catch (Failure failure) {
            if (!failure.after(out).type().equals("return")) {
                throw failure;
            }
        }
        return out.value();
    }

    private Found find(String name) {
        Block block = shared.get(name);
        for (Iterator<Template> files = running.iterator(); block == null && files.hasNext(); ) {
            block = files.next().blocks().get(name);
        }
        if (block != null) {
            return new Found(name, block, null);
        }
        Template file = require(sources.template(name), name);
        return new Found(name, file.body(), file);
    }

    private static <T> T require(@Nullable T found, String name) {
        if (found == null) {
            throw new Failure("file", name + ": not found");
        }
        return found;
    }
}
