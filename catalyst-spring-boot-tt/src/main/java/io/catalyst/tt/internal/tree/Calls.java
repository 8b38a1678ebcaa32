package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Code;
import io.catalyst.tt.internal.value.Markup;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The statements that run a file, a block or a macro. */
public final class Calls {
    private Calls() {}

    private static List<String> texts(List<Expression> names, Rendering rendering) {
        List<String> texts = new ArrayList<>(names.size());
        names.forEach(name -> texts.add(name.text(rendering)));
        return texts;
    }

    /** INCLUDE if it is local, and else PROCESS. */
    public record Include(List<Expression> names, Terms.HashOf args, boolean local) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            out.print(rendering.includes.process(texts(names, rendering), args.evaluate(rendering), local));
            return Jump.NONE;
        }
    }

    /** INSERT. */
    public record Insert(List<Expression> names) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            texts(names, rendering).stream()
                    .map(rendering.includes::insert)
                    .toList()
                    .forEach(text -> out.print(Markup.of(text)));
            return Jump.NONE;
        }
    }

    /** WRAPPER. Its first name is the outermost. */
    public record Wrapper(List<Expression> names, Terms.HashOf args, Statement body) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            Output inner = rendering.page.output();
            Jump jump = body.run(rendering, inner);
            if (jump == Jump.NONE) {
                Object content = inner.value();
                List<String> wrappers = texts(names, rendering);
                for (int i = wrappers.size() - 1; i >= 0; i--) {
                    Map<String, @Nullable Object> variables = args.evaluate(rendering);
                    variables.put("content", content);
                    content = rendering.includes.process(List.of(wrappers.get(i)), variables, true);
                }
                out.print(content);
            }
            return jump;
        }
    }

    /** MACRO. A hash after the args that it names gives further variables. */
    public record Macro(Variable name, List<String> parameters, Statement body) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            name.assign(rendering, (Code) args -> rendering.memory.made(call(rendering, args)), false);
            return Jump.NONE;
        }

        private Object call(Rendering rendering, Args args) {
            Map<String, @Nullable Object> variables = new HashMap<>();
            for (int i = 0; i < parameters.size(); i++) {
                variables.put(parameters.get(i), args.get(i));
            }
            variables.putAll(Objects.requireNonNullElse(Values.asHash(args.get(parameters.size())), Map.of()));
            return rendering.call(true, variables, () -> {
                Output out = rendering.page.output();
                body.run(rendering, out);
                return out.value();
            });
        }
    }
}
