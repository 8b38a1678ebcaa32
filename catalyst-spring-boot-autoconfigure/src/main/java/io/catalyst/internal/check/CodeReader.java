package io.catalyst.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.Type;

/**
 * Notes the calls and constants of one method, and follows the constants to its result. Here a {@link Value} is what a
 * string may begin with, so it survives a variable, a concatenation and an {@code Optional}.
 */
final class CodeReader extends Operands {

    /** Begins a string that stands for the result of another method of the class, whose name and descriptor follow. */
    static final String RESULT_OF = "\0";

    private static final Value EMPTY_BUILDER = Value.of("");

    private final String className;
    private final int access;
    private final Set<String> returned = new HashSet<>();
    private final Set<String> constants = new HashSet<>();
    private final List<MethodCode.Call> calls = new ArrayList<>();
    private final Set<Label> passed = new HashSet<>();
    private final Map<Label, Map<Integer, Value>> arriving = new HashMap<>();
    private final Map<Integer, Value> variables = new HashMap<>();

    CodeReader(String className, int access) {
        this.className = className;
        this.access = access;
    }

    Set<String> returned() {
        return returned;
    }

    Set<String> constants() {
        return constants;
    }

    List<MethodCode.Call> calls() {
        return calls;
    }

    boolean isOverridable() {
        return (access & (ACC_PRIVATE | ACC_STATIC | ACC_FINAL)) == 0;
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == ARETURN) {
            returned.addAll(peek(0).strings());
        }
        super.visitInsn(opcode);
    }

    @Override
    public void visitLdcInsn(Object constant) {
        if (constant instanceof String text) {
            constants.add(text);
        }
        super.visitLdcInsn(constant);
    }

    @Override
    public void visitVarInsn(int opcode, int index) {
        if (opcode == ASTORE) {
            // A builder in a variable may be appended to out of sight.
            variables.put(index, peek(0).equals(EMPTY_BUILDER) ? Value.UNKNOWN : peek(0));
        }
        super.visitVarInsn(opcode, index);
        if (opcode == ALOAD) {
            know(variables.getOrDefault(index, Value.UNKNOWN));
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... given) {
        Value first = peek(entries(descriptor) - 1);
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, given);
        if (name.equals("makeConcatWithConstants") && given[0] instanceof String recipe) {
            int operand = recipe.indexOf(1); // The mark for the place of an operand.
            know(operand == 0 ? first : Value.of(operand < 0 ? recipe : recipe.substring(0, operand)));
        } else if (given.length > 1
                && given[1] instanceof Handle lambda
                && lambda.getOwner().equals(className)) {
            know(Value.of(RESULT_OF + lambda.getName() + lambda.getDesc()));
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        calls.add(new MethodCode.Call(owner, name, descriptor));
        int entries = entries(descriptor);
        Value first = entries == 0 ? Value.UNKNOWN : peek(entries - 1);
        Value receiver = opcode == INVOKESTATIC ? Value.UNKNOWN : peek(entries);
        Value result = switch (owner + "." + name) {
            case "java/util/Optional.of",
                    "java/util/Optional.ofNullable",
                    "java/util/Optional.map",
                    "java/util/Optional.flatMap",
                    "java/lang/String.format",
                    "java/lang/String.valueOf" -> first;
            case "java/util/Optional.orElse", "java/util/Optional.orElseGet", "java/util/Optional.or" ->
                receiver.or(first);
            case "java/lang/String.concat",
                    "java/lang/String.formatted",
                    "java/lang/StringBuilder.toString",
                    "java/util/Optional.filter" -> receiver;
            case "java/util/Objects.requireNonNullElse" -> first.or(peek(0));
            case "java/lang/StringBuilder.<init>" -> entries == 0 ? EMPTY_BUILDER : first;
            case "java/lang/StringBuilder.append" -> receiver.equals(EMPTY_BUILDER) ? first : receiver;
            default ->
                owner.equals(className) && descriptor.endsWith(";") ? Value.of(RESULT_OF + name + descriptor) : null;
        };
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        if (result != null) {
            know(result);
        }
    }

    /** Returns how many entries of the stack the arguments take. */
    private static int entries(String descriptor) {
        return (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - 1;
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        carryTo(target);
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
        carryTo(otherwise);
        Stream.of(targets).forEach(this::carryTo);
        super.visitTableSwitchInsn(min, max, otherwise, targets);
    }

    /** A jump back ends a loop's body, whose variables reach the exits that were seen before it. */
    private void carryTo(Label target) {
        if (passed.contains(target)) {
            arriving.values().forEach(exit -> merge(variables, exit));
        } else {
            merge(variables, arriving.computeIfAbsent(target, key -> new HashMap<>()));
        }
    }

    @Override
    public void visitLabel(Label label) {
        passed.add(label);
        Map<Integer, Value> jumped = arriving.remove(label);
        if (jumped != null) {
            if (!isReachable()) {
                variables.clear();
            }
            merge(jumped, variables);
        }
        super.visitLabel(label);
    }

    private static void merge(Map<Integer, Value> from, Map<Integer, Value> into) {
        from.forEach((index, value) -> into.merge(index, value, Value::or));
    }
}
