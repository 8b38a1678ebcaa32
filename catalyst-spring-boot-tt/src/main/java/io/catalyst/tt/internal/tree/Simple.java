package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.plugin.Plugin;
import io.catalyst.tt.internal.text.Texts;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Output;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements that hold no others. */
public final class Simple {
    private Simple() {}

    /** GET, and the text between tags. */
    public record Print(Expression value) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            out.print(value.evaluate(rendering));
            return Jump.NONE;
        }
    }

    /** CALL, SET and DEFAULT. */
    public record Evaluate(List<Expression> expressions) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            expressions.forEach(each -> each.evaluate(rendering));
            return Jump.NONE;
        }
    }

    /** NEXT and LAST. */
    public record Leave(Jump jump) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            return jump;
        }
    }

    /** CLEAR. */
    public record Clear() implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            out.clear();
            return Jump.NONE;
        }
    }

    /** USE. Without an alias, the variable has the plugin's name. */
    public record Use(@Nullable Expression alias, Expression name, Arguments arguments) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            String text = name.text(rendering);
            Plugin plugin = rendering.rules.plugins().get(Texts.lower(text));
            if (plugin == null) {
                throw new Failure("plugin", text + ": plugin not found");
            }
            Variable.named(alias == null ? text : alias.text(rendering))
                    .assign(rendering, plugin.create(arguments.evaluate(rendering)), false);
            return Jump.NONE;
        }
    }
}
