package io.catalyst.internal.check;

import io.catalyst.internal.scan.ClassFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.util.ClassUtils;

/** Reads from a class file the targets that its code names. */
final class ClassMentions extends ClassVisitor {

    private static final Set<String> OWNERS = Set.of("io/catalyst/Context", "io/catalyst/Routes");
    private static final Set<String> CALLS = Set.of(
            "forward",
            "detach",
            "visit",
            "go",
            "uriForAction",
            "actionFor",
            "view",
            "model",
            "controller",
            "component");
    private static final int INTERFACE_METHOD = 11;

    private final String className;
    private final List<Found> found = new ArrayList<>();

    /** A mention, with the method that holds it or its lambda. The descriptor of a lambda's method is not known. */
    record Found(String method, @Nullable String descriptor, Mention mention) {}

    private ClassMentions(Class<?> type) {
        super(SpringAsmInfo.ASM_VERSION);
        this.className = ClassUtils.getShortName(type);
    }

    static List<Found> of(Class<?> type) {
        ClassReader reader = ClassFiles.read(type);
        if (reader == null || !callsAny(reader)) {
            return List.of();
        }
        ClassMentions mentions = new ClassMentions(type);
        reader.accept(mentions, ClassReader.SKIP_FRAMES);
        return mentions.found;
    }

    /** Looks at the constant pool alone, which spares most classes the reading of their code. */
    private static boolean callsAny(ClassReader reader) {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int i = 1; i < reader.getItemCount(); i++) {
            int at = reader.getItem(i);
            if (at > 0
                    && reader.readByte(at - 1) == INTERFACE_METHOD
                    && OWNERS.contains(reader.readClass(at, buffer))
                    && CALLS.contains(reader.readUTF8(reader.getItem(reader.readUnsignedShort(at + 2)), buffer))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        boolean lambda = name.startsWith("lambda$") && name.lastIndexOf('$') > "lambda$".length();
        String method = lambda ? name.substring("lambda$".length(), name.lastIndexOf('$')) : name;
        return new Operands() {
            private int line;

            @Override
            public void visitLineNumber(int number, org.springframework.asm.Label start) {
                line = number;
            }

            @Override
            boolean isOfInterest(String owner, String call) {
                return OWNERS.contains(owner) && CALLS.contains(call);
            }

            @Override
            void called(String call, org.springframework.asm.Type[] parameters, List<Value> arguments) {
                String place = className + "#" + method + (line > 0 ? ", line " + line + "," : "");
                mentions(place, call, parameters, arguments)
                        .forEach(each -> found.add(new Found(method, lambda ? null : descriptor, each)));
            }
        };
    }

    private static List<Mention> mentions(
            String place, String call, org.springframework.asm.Type[] parameters, List<Value> arguments) {
        List<Value> strings = new ArrayList<>(2);
        List<Value> lists = new ArrayList<>(2);
        Value type = null;
        for (int i = 0; i < parameters.length; i++) {
            switch (parameters[i].getDescriptor()) {
                case "Ljava/lang/String;" -> strings.add(arguments.get(i));
                case "Ljava/util/List;" -> lists.add(arguments.get(i));
                case "Ljava/lang/Class;" -> type = arguments.get(i);
                default -> {}
            }
        }
        if (strings.isEmpty() || (type != null && type.type() == null)) {
            return List.of();
        }
        List<Mention> mentions = new ArrayList<>();
        for (String first : strings.get(0).strings()) {
            if (strings.size() > 1) {
                mentions.add(new Mention(place, "component", null, first, -1, -1));
                strings.get(1)
                        .strings()
                        .forEach(method -> mentions.add(new Mention(place, call, first, method, -1, -1)));
            } else {
                // The one list of a visit holds its args, so it has no captures. That of a link holds its captures.
                boolean captured = lists.size() == 2 || (call.equals("uriForAction") && !lists.isEmpty());
                mentions.add(new Mention(
                        place,
                        call,
                        type == null ? null : type.type(),
                        first,
                        captured ? lists.get(0).size() : 0,
                        lists.size() < 2 ? 0 : lists.get(1).size()));
            }
        }
        return mentions;
    }
}
