package io.catalyst.internal.check;

import io.catalyst.internal.dispatch.BoundAction;
import io.catalyst.internal.scan.ClassFiles;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** Reads the code of methods on demand, and each class file once. */
final class MethodCodes {

    private final Map<Class<?>, Map<String, CodeReader>> classes = new HashMap<>();

    MethodCode of(BoundAction action) {
        return of(action.code().method());
    }

    MethodCode of(Method method) {
        Map<String, CodeReader> methods = classes.computeIfAbsent(method.getDeclaringClass(), MethodCodes::read);
        CodeReader code = methods.get(method.getName() + Type.getMethodDescriptor(method));
        if (code == null) {
            return MethodCode.UNREAD;
        }
        Set<String> returned = new HashSet<>();
        addReturned(code, methods, returned);
        return new MethodCode(returned, code.constants(), code.calls());
    }

    /** Follows the helpers and lambdas whose result is returned, unless a subclass could replace them. */
    private static void addReturned(CodeReader code, Map<String, CodeReader> methods, Set<String> returned) {
        for (String text : code.returned()) {
            CodeReader helper = text.startsWith(CodeReader.RESULT_OF)
                    ? methods.get(text.substring(CodeReader.RESULT_OF.length()))
                    : null;
            if (returned.add(text) && helper != null && !helper.isOverridable()) {
                addReturned(helper, methods, returned);
            }
        }
    }

    private static Map<String, CodeReader> read(Class<?> type) {
        Map<String, CodeReader> methods = new HashMap<>();
        ClassReader reader = ClassFiles.read(type);
        if (reader != null) {
            reader.accept(
                    new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                        @Override
                        public MethodVisitor visitMethod(
                                int access, String name, String descriptor, String signature, String[] exceptions) {
                            return methods.computeIfAbsent(
                                    name + descriptor, key -> new CodeReader(Type.getInternalName(type), access));
                        }
                    },
                    ClassReader.SKIP_FRAMES | ClassReader.SKIP_DEBUG);
        }
        return methods;
    }
}
