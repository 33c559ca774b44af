package org.photic.instruments.state;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A queue that is remembered. Items join at the end and leave from the front; the stage that owns it bounds it. */
public final class Backlog<T> extends AbstractList<T> implements RandomAccess {
    private final State state;
    private final Pages<T> pages;
    private @Nullable Object[] ring = new Object[16];
    /** Items are numbered from the first that ever joined. */
    private long first;

    private int size;
    private boolean changed;

    Backlog(State state, Codec<T> codec) {
        this.state = state;
        pages = new Pages<>(state, codec);
        SortedMap<Long, T> stored = pages.restore();
        first = stored.isEmpty() ? 0 : stored.firstKey();
        stored.values().forEach(this::append);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings("unchecked") // Only items of type T are ever put in.
    public T get(int index) {
        return (T) requireNonNull(ring[place(first + Objects.checkIndex(index, size))]);
    }

    public T last() {
        return get(size - 1);
    }

    @Override
    public boolean add(T item) {
        append(item);
        noteChange();
        return true;
    }

    /** Removes and returns the first item. */
    public T take() {
        T item = get(0);
        ring[place(first++)] = null;
        size--;
        noteChange();
        return item;
    }

    /** Removes some items from the front. */
    public void drop(int count) {
        for (int i = 0; i < count; i++) {
            take();
        }
    }

    @Override
    public void clear() {
        drop(size);
    }

    private void noteChange() {
        if (!changed) {
            changed = true;
            state.whenSaving(() -> {
                pages.save(first, this);
                changed = false;
            });
        }
    }

    private void append(T item) {
        if (size == ring.length) {
            @Nullable Object[] larger = new Object[2 * size];
            for (int i = 0; i < size; i++) {
                larger[(int) ((first + i) & (larger.length - 1))] = get(i);
            }
            ring = larger;
        }
        ring[place(first + size++)] = item;
    }

    private int place(long index) {
        return (int) (index & (ring.length - 1));
    }
}
