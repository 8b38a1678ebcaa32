package io.catalyst.tt.internal.member;

import io.catalyst.tt.internal.value.Args;
import io.catalyst.tt.internal.value.Page;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A method with the args converted for it, and how far they had to be changed. */
record Call(Method method, List<@Nullable Object> values, int cost) {
    private static final int VARARGS = 100;

    /** Returns null if the args do not fit. */
    static @Nullable Call of(Generics generics, Method method, Args args) {
        int count = method.getParameterCount();
        Call exact = args.size() == count ? of(generics, method, args.values(), args.page(), 0) : null;
        if (exact != null || !method.isVarArgs() || args.size() < count - 1) {
            return exact;
        }
        List<@Nullable Object> gathered = new ArrayList<>(args.values().subList(0, count - 1));
        gathered.add(args.values().subList(count - 1, args.size()));
        return of(generics, method, gathered, args.page(), VARARGS);
    }

    private static @Nullable Call of(
            Generics generics, Method method, List<@Nullable Object> given, Page page, int cost) {
        Conversion conversion = new Conversion(generics, page);
        Type[] types = method.getGenericParameterTypes();
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            values.add(conversion.to(types[i], given.get(i)));
        }
        return conversion.fits() ? new Call(method, values, cost + conversion.cost()) : null;
    }

    /** Of two that cost the same, the one with narrower types is better, as in Java. */
    boolean isBetterThan(Call other) {
        Class<?>[] own = method.getParameterTypes();
        Class<?>[] others = other.method.getParameterTypes();
        if (cost != other.cost || own.length != others.length || Arrays.equals(own, others)) {
            return cost < other.cost;
        }
        return IntStream.range(0, own.length).allMatch(i -> others[i].isAssignableFrom(own[i]));
    }
}
