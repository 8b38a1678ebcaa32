package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Limits;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Memory;
import io.catalyst.tt.internal.value.Operator;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Page;
import io.catalyst.tt.internal.value.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one page while it is rendered. */
public final class Rendering {
    final Page page;
    final Rules rules;
    final Includes includes;
    final Memory memory = new Memory();
    final Map<String, Function<Object, @Nullable Object>> filterAliases = new HashMap<>();
    Variables variables;
    private int steps;
    private int depth;

    /** The model gives the template's value for a name, or null. */
    public Rendering(Rules rules, Sources sources, Page page, Function<String, @Nullable Object> model) {
        this.rules = rules;
        this.page = page;
        this.includes = new Includes(this, sources);
        Map<String, Object> builtIn = Map.of(
                "global", new LinkedHashMap<>(),
                "inc", (Code) args -> Operator.ADD.apply(args.get(0), 1L),
                "dec", (Code) args -> Operator.SUBTRACT.apply(args.get(0), 1L),
                "import", (Code) this::importHash);
        this.variables = new Variables(memory, name -> {
            Object value = model.apply(name);
            return value != null ? value : builtIn.get(name);
        });
    }

    /**
     * Renders a page between the templates that go before and after it. The first wrapper is the outermost.
     *
     * @return the text that is sent
     */
    public String render(String name, List<String> before, List<String> wrappers, List<String> after) {
        try {
            return assemble(name, before, wrappers, after);
        } catch (Failure failure) {
            // The parts may be too long only once they are put together, which no directive does.
            throw failure.type().equals("limit") ? failure.at(name, 1) : failure;
        }
    }

    private String assemble(String name, List<String> before, List<String> wrappers, List<String> after) {
        variables.put("template", includes.describe(name));
        Output out = page.output();
        before.forEach(each -> out.print(includes.process(List.of(each), Map.of(), false)));
        Object content;
        try {
            content = includes.process(List.of(name), Map.of(), false);
        } catch (Failure failure) {
            if (!failure.type().equals("stop")) {
                throw failure;
            }
            Output sofar = page.output();
            failure.after(sofar);
            content = sofar.value();
        }
        for (int i = wrappers.size() - 1; i >= 0; i--) {
            content = includes.process(List.of(wrappers.get(i)), Map.of("content", content), false);
        }
        if (before.isEmpty() && after.isEmpty()) {
            return content instanceof Markup markup ? markup.html() : Values.text(content);
        }
        out.print(content);
        after.forEach(each -> out.print(includes.process(List.of(each), Map.of(), false)));
        return out.toString();
    }

    private Object importHash(Args args) {
        Map<String, @Nullable Object> hash = Values.asHash(args.get(0));
        if (hash != null) {
            hash.forEach(variables::put);
        }
        return "";
    }

    /** Counts a call, or a round of a loop. */
    void step() {
        if (++steps > Limits.STEPS) {
            throw Failure.limit("the page takes more than " + Limits.STEPS + " calls and rounds of loops");
        }
    }

    /** Runs a call, with variables of its own or with its caller's. */
    <T> T call(boolean local, Map<String, @Nullable Object> args, Supplier<T> body) {
        step();
        if (depth == Limits.CALLS) {
            throw Failure.limit("files, blocks and macros call one another more than " + Limits.CALLS + " deep");
        }
        Variables callers = variables;
        int mark = memory.mark();
        variables = local ? new Variables(memory, callers::get) : callers;
        depth++;
        try {
            variables.putAll(args);
            return body.get();
        } finally {
            depth--;
            memory.release(mark);
            variables = callers;
        }
    }
}
