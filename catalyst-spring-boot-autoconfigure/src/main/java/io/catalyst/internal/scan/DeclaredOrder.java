package io.catalyst.internal.scan;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;

/** Orders methods as their source does, inherited ones first. Reflection's own order changes from run to run. */
final class DeclaredOrder {

    private final Map<Class<?>, Map<String, Integer>> positions = new HashMap<>();

    Comparator<Method> within(Class<?> controller) {
        List<Class<?>> lineage = ClassFiles.lineage(controller);
        Map<Method, Integer> known = new HashMap<>();
        return Comparator.<Method>comparingInt(method -> lineage.indexOf(method.getDeclaringClass()))
                .thenComparingInt(method -> known.computeIfAbsent(method, this::position))
                .thenComparing(Method::getName);
    }

    private int position(Method method) {
        return positions
                .computeIfAbsent(method.getDeclaringClass(), DeclaredOrder::read)
                .getOrDefault(method.getName() + org.springframework.asm.Type.getMethodDescriptor(method), 0);
    }

    private static Map<String, Integer> read(Class<?> type) {
        Map<String, Integer> order = new HashMap<>();
        ClassReader classFile = ClassFiles.read(type);
        if (classFile == null) {
            LogFactory.getLog(DeclaredOrder.class)
                    .warn(type + " has no class file, so ties between its actions go by name");
            return order;
        }
        ClassVisitor visitor = new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                order.put(name + descriptor, order.size());
                return null;
            }
        };
        classFile.accept(visitor, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return order;
    }
}
