package io.catalyst.tt.internal.value;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Reads a list of the application's until the template changes it. */
final class BorrowedList extends AbstractList<@Nullable Object> implements Borrowed, RandomAccess {
    private final List<?> source;
    private final Page page;

    BorrowedList(List<?> source, Page page) {
        this.source = source;
        this.page = page;
    }

    @Override
    public Object source() {
        return source;
    }

    @Override
    public @Nullable Object get(int index) {
        return page.copies().copyOf(source) instanceof List<?> copy
                ? copy.get(index)
                : page.fromJava(source.get(index));
    }

    @Override
    public int size() {
        return page.copies().copyOf(source) instanceof List<?> copy ? copy.size() : source.size();
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object item) {
        return page.copies().ownList(source, source).set(index, item);
    }

    @Override
    public void add(int index, @Nullable Object item) {
        page.copies().ownList(source, source).add(index, item);
    }

    @Override
    public @Nullable Object remove(int index) {
        return page.copies().ownList(source, source).remove(index);
    }
}
