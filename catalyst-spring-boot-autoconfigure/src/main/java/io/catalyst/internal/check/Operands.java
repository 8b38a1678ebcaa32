package io.catalyst.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * Follows the operand stack through a method, in one pass, so as to know the constants that a call gets. Whatever comes
 * from a variable, a field or a computation is unknown. A long or a double takes two entries.
 */
abstract class Operands extends MethodVisitor implements Opcodes {

    /** For the opcodes from IADD to DCMPG, how many entries each takes and how many it leaves. */
    private static final String ARITHMETIC =
            "21422142" + "21422142" + "21422142" + "21422142" + "21422142" + "11221122" + "213221322132"
                    + "214221422142" + "00" + "121112" + "212122" + "111212" + "212221" + "111111" + "4121214141";

    private List<Value> stack = new ArrayList<>();
    private final Map<Label, List<Value>> arriving = new HashMap<>();
    private boolean reachable = true;

    Operands() {
        super(SpringAsmInfo.ASM_VERSION);
    }

    boolean isOfInterest(String owner, String name) {
        return false;
    }

    /** Hears of each call of interest, with its arguments. */
    void called(String name, Type[] parameters, List<Value> arguments) {}

    int depth() {
        return stack.size();
    }

    boolean isReachable() {
        return reachable;
    }

    /** Returns an entry, counted from the top, which is 0. */
    Value peek(int below) {
        return below >= 0 && below < stack.size() ? stack.get(stack.size() - 1 - below) : Value.UNKNOWN;
    }

    /** Says what the instruction just visited has left on top. */
    void know(Value value) {
        pop();
        stack.add(value);
    }

    private Value pop() {
        return stack.isEmpty() ? Value.UNKNOWN : stack.remove(stack.size() - 1);
    }

    private void replace(int taken, int left) {
        for (int i = 0; i < taken; i++) {
            pop();
        }
        for (int i = 0; i < left; i++) {
            stack.add(Value.UNKNOWN);
        }
    }

    /** Copies the top entries to below some others. */
    private void duplicate(int count, int below) {
        int size = stack.size();
        if (size >= count + below) {
            stack.addAll(size - count - below, List.copyOf(stack.subList(size - count, size)));
        }
    }

    @Override
    public void visitInsn(int opcode) {
        switch (opcode) {
            case NOP -> {}
            case LCONST_0, LCONST_1, DCONST_0, DCONST_1 -> replace(0, 2);
            case LALOAD, DALOAD -> replace(2, 2);
            case IALOAD, FALOAD, AALOAD, BALOAD, CALOAD, SALOAD -> replace(2, 1);
            case LASTORE, DASTORE -> replace(4, 0);
            case IASTORE, FASTORE, AASTORE, BASTORE, CASTORE, SASTORE -> replace(3, 0);
            case POP, MONITORENTER, MONITOREXIT -> replace(1, 0);
            case POP2 -> replace(2, 0);
            case DUP, DUP_X1, DUP_X2 -> duplicate(1, opcode - DUP);
            case DUP2, DUP2_X1, DUP2_X2 -> duplicate(2, opcode - DUP2);
            case SWAP -> replace(2, 2);
            case ARRAYLENGTH -> replace(1, 1);
            case IRETURN, LRETURN, FRETURN, DRETURN, ARETURN, RETURN, ATHROW -> reachable = false;
            default -> {
                int at = 2 * (opcode - IADD);
                replace(at < 0 ? 0 : ARITHMETIC.charAt(at) - '0', at < 0 ? 1 : ARITHMETIC.charAt(at + 1) - '0');
            }
        }
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        replace(opcode == NEWARRAY ? 1 : 0, 1);
    }

    @Override
    public void visitVarInsn(int opcode, int index) {
        int size = opcode == LLOAD || opcode == DLOAD || opcode == LSTORE || opcode == DSTORE ? 2 : 1;
        replace(opcode < ISTORE ? 0 : size, opcode < ISTORE ? size : 0);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        if (opcode != CHECKCAST) {
            replace(opcode == NEW ? 0 : 1, 1);
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        int size = Type.getType(descriptor).getSize();
        boolean reads = opcode == GETSTATIC || opcode == GETFIELD;
        replace((opcode >= GETFIELD ? 1 : 0) + (reads ? 0 : size), reads ? size : 0);
    }

    @Override
    public void visitLdcInsn(Object constant) {
        if (constant instanceof String text) {
            stack.add(Value.of(text));
        } else if (constant instanceof Type type && type.getSort() == Type.OBJECT) {
            stack.add(new Value(Set.of(), -1, type.getClassName()));
        } else {
            replace(0, constant instanceof Long || constant instanceof Double ? 2 : 1);
        }
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        replace(dimensions, 1);
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... constants) {
        visitMethodInsn(INVOKESTATIC, "", name, descriptor, false);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        if (!isOfInterest(owner, name) && !owner.equals("java/util/List") && !owner.equals("java/util/Collections")) {
            int sizes = Type.getArgumentsAndReturnSizes(descriptor); // It counts a receiver.
            replace((sizes >> 2) - (opcode == INVOKESTATIC ? 1 : 0), sizes & 3);
            return;
        }
        Type[] parameters = Type.getArgumentTypes(descriptor);
        Value[] arguments = new Value[parameters.length];
        for (int i = parameters.length - 1; i >= 0; i--) {
            replace(parameters[i].getSize() - 1, 0);
            arguments[i] = pop();
        }
        replace(opcode == INVOKESTATIC ? 0 : 1, 0);
        if (isOfInterest(owner, name)) {
            called(name, parameters, List.of(arguments));
        }
        boolean listed = (owner.equals("java/util/List") && name.equals("of") && !descriptor.startsWith("(["))
                || (owner.equals("java/util/Collections")
                        && (name.equals("emptyList") || name.equals("singletonList")));
        if (listed) {
            stack.add(Value.listOf(parameters.length));
        } else {
            replace(0, Type.getReturnType(descriptor).getSize());
        }
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        replace(opcode == GOTO ? 0 : opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE ? 2 : 1, 0);
        jumpTo(target);
        reachable = opcode != GOTO;
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
        pop();
        jumpTo(otherwise);
        Stream.of(targets).forEach(this::jumpTo);
        reachable = false;
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
        visitTableSwitchInsn(0, 0, otherwise, targets);
    }

    private void jumpTo(Label target) {
        arriving.merge(target, new ArrayList<>(stack), Operands::join);
    }

    @Override
    public void visitLabel(Label label) {
        List<Value> jumped = arriving.remove(label);
        if (jumped != null || !reachable) {
            stack = jumped == null ? new ArrayList<>() : reachable ? join(stack, jumped) : jumped;
        }
        reachable = true;
    }

    private static List<Value> join(List<Value> one, List<Value> other) {
        List<Value> joined = new ArrayList<>();
        for (int i = 0; one.size() == other.size() && i < one.size(); i++) {
            joined.add(one.get(i).or(other.get(i)));
        }
        return joined;
    }
}
