package io.catalyst.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeclaredOrderTests {

    @Test
    void methodsKeepTheOrderOfTheirSourceWithInheritedOnesFirst() {
        Stream<Method> methods =
                Stream.of(Heir.class, Base.class).flatMap(type -> Stream.of(type.getDeclaredMethods()));
        assertThat(methods.sorted(new DeclaredOrder().within(Heir.class)))
                .map(method -> method.getName() + method.getParameterCount())
                .containsExactly("zeta0", "show2", "list0", "show0", "edit0", "show1");
    }

    static class Base {
        void zeta() {}
    }

    static class Heir extends Base {
        void show(long id, long page) {}

        void list() {}

        void show() {}

        void edit() {}

        void show(long id) {}
    }
}
