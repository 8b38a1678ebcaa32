package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Output;
import io.catalyst.tt.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The statements that throw and catch. A failure carries the output that it cut short. */
public final class Exceptions {
    private Exceptions() {}

    /** TRY. A handler takes a type and those below it, and the one under the empty name takes any. */
    public record Try(Statement body, Map<String, Statement> handlers, Statement last) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            Output inner = rendering.page.output();
            Failure unhandled = null;
            Jump jump;
            try {
                jump = body.run(rendering, inner);
            } catch (Failure failure) {
                if (!failure.after(inner).isCatchable()) {
                    throw failure;
                }
                rendering.variables.put("error", failure);
                rendering.variables.put("e", failure);
                Statement handler = handlerOf(failure.type());
                unhandled = handler == null ? failure : null;
                jump = handler == null ? Jump.NONE : handler.run(rendering, inner);
            }
            jump = jump == Jump.NONE ? last.run(rendering, inner) : jump;
            if (jump == Jump.NONE && unhandled != null) {
                throw unhandled;
            }
            if (jump == Jump.NONE) {
                out.print(inner.value());
            }
            return jump;
        }

        private @Nullable Statement handlerOf(String type) {
            Statement handler = handlers.get(type);
            for (int dot = type.length(); handler == null && dot > 0; ) {
                dot = Math.max(0, type.lastIndexOf('.', dot - 1));
                handler = handlers.get(type.substring(0, dot));
            }
            return handler;
        }
    }

    /** THROW. One arg is the info, several make a hash, and with none the type is the info. */
    public record Throw(Expression type, Arguments arguments) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            Object thrown = type.evaluate(rendering);
            if (thrown instanceof Failure again) {
                throw again;
            }
            int count = arguments.positional().size();
            if (count == 0) {
                throw new Failure("undef", thrown).after(out);
            }
            Args args = arguments.evaluate(rendering);
            if (args.size() == 1) {
                throw new Failure(Values.text(thrown), Objects.requireNonNull(args.get(0))).after(out);
            }
            Map<String, @Nullable Object> info = new LinkedHashMap<>();
            info.put("args", new ArrayList<>(args.values().subList(0, count)));
            for (int i = 0; i < count; i++) {
                info.put(String.valueOf(i), args.get(i));
            }
            info.putAll(args.size() > count ? args.named() : Map.of());
            throw new Failure(Values.text(thrown), info).after(out);
        }
    }

    /** RETURN and STOP, with their names in lower case. */
    public record End(String type) implements Statement {
        @Override
        public Jump run(Rendering rendering, Output out) {
            throw new Failure(type, "").after(out);
        }
    }
}
