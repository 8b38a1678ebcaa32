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
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Orders methods as their source does, inherited ones first. Reflection's own order changes from run to run. */
final class DeclaredOrder {

    private final Map<Class<?>, MultiValueMap<String, Place>> places = new HashMap<>();

    private record Place(String descriptor, int index) {}

    Comparator<Method> within(Class<?> controller) {
        List<Class<?>> lineage = ClassFiles.lineage(controller);
        return (one, other) -> {
            int order = one.getDeclaringClass() == other.getDeclaringClass()
                    ? position(one) - position(other)
                    : lineage.indexOf(one.getDeclaringClass()) - lineage.indexOf(other.getDeclaringClass());
            return order != 0 ? order : one.getName().compareTo(other.getName());
        };
    }

    private int position(Method method) {
        List<Place> named = places.computeIfAbsent(method.getDeclaringClass(), DeclaredOrder::read)
                .getOrDefault(method.getName(), List.of());
        if (named.size() == 1) {
            return named.get(0).index();
        }
        String descriptor = org.springframework.asm.Type.getMethodDescriptor(method);
        for (Place overload : named) {
            if (overload.descriptor().equals(descriptor)) {
                return overload.index();
            }
        }
        return 0;
    }

    private static MultiValueMap<String, Place> read(Class<?> type) {
        MultiValueMap<String, Place> order = new LinkedMultiValueMap<>();
        ClassReader classFile = ClassFiles.read(type);
        if (classFile == null) {
            LogFactory.getLog(DeclaredOrder.class)
                    .warn(type + " has no class file, so ties between its actions go by name");
            return order;
        }
        ClassVisitor visitor = new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
            private int next;

            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                order.add(name, new Place(descriptor, next++));
                return null;
            }
        };
        classFile.accept(visitor, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return order;
    }
}
