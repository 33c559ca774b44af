package org.photic.instruments.state;

/** One small value that is remembered. */
public final class Cell<T> {
    private final State state;
    private final Codec<T> codec;
    private T value;
    private boolean changed;

    Cell(State state, Codec<T> codec, T initial) {
        this.state = state;
        this.codec = codec;
        byte[] stored = state.stored().get(0L);
        value = stored == null ? initial : state.decode(stored, codec::read);
    }

    public T get() {
        return value;
    }

    public void set(T next) {
        if (!changed && !next.equals(value)) {
            changed = true;
            state.whenSaving(this::save);
        }
        value = next;
    }

    private void save() {
        state.put(0, new Encoder().add(value, codec));
        changed = false;
    }
}
