package org.photic.instruments.state;

/** One small value that is remembered. */
public final class Cell<T> {
    private final State state;
    private final Codec<T> codec;
    private T value;

    Cell(State state, Codec<T> codec, T initial) {
        this.state = state;
        this.codec = codec;
        value = state.restore(codec).getOrDefault(0L, initial);
    }

    public T get() {
        return value;
    }

    public void set(T next) {
        if (!next.equals(value)) {
            value = next;
            state.put(0, next, codec);
        }
    }
}
