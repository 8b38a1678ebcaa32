package io.catalyst.tt.internal.tree;

import io.catalyst.tt.internal.value.Failure;
import io.catalyst.tt.internal.value.Memory;
import io.catalyst.tt.internal.value.Output;
import java.util.List;

/** Statements in turn. It tells a failure where it arose. */
public record Block(String file, List<Line> lines) implements Statement {
    /** A statement, with the number of the line on which it starts. */
    public record Line(int number, Statement statement) {}

    @Override
    public Jump run(Rendering rendering, Output out) {
        Memory memory = rendering.memory;
        int mark = memory.mark();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            try {
                int before = out.length();
                memory.hold(out);
                Jump jump = line.statement.run(rendering, out);
                memory.printed(out.length() - before);
                if (jump != Jump.NONE) {
                    return jump;
                }
            } catch (RuntimeException failure) {
                throw Failure.from(failure).at(file, line.number);
            } catch (StackOverflowError overflow) {
                // A regex recurses for each repeat of a group, and calls multiply the nesting within a file.
                throw Failure.limit("the directive is too deep for the thread's stack")
                        .at(file, line.number);
            } finally {
                memory.release(mark);
            }
        }
        return Jump.NONE;
    }
}
