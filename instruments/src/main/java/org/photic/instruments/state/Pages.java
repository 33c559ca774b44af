package org.photic.instruments.state;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The stored form of a {@link Backlog}. The items that are new at a save are written in pages of bounded size, each under
 * the number of its first item. A page is never rewritten, and is deleted once all its items have left. While the
 * first page is partly used up, a bookmark gives the number of the first item that remains.
 */
final class Pages<T> {
    private static final long BOOKMARK = -1;
    /** With the largest item, a calibration of 1,000,000 bytes, behind it, a page still fits Kafka's 1 MiB. */
    private static final int PAGE_BYTES = 32 * 1024;

    private final State state;
    private final Codec<T> codec;
    private final Deque<Page> pages = new ArrayDeque<>();
    private long bookmark = BOOKMARK;

    /** The numbers of its first item, and of the one after its last. */
    private record Page(long start, long end) {}

    Pages(State state, Codec<T> codec) {
        this.state = state;
        this.codec = codec;
    }

    /** The items that remain, by number. */
    SortedMap<Long, T> restore() {
        SortedMap<Long, T> items = new TreeMap<>();
        state.stored().forEach((start, encoded) -> {
            if (start == BOOKMARK) {
                bookmark = state.decode(encoded, DataInput::readLong);
            } else {
                pages.add(state.decode(encoded, in -> read(in, start, items)));
            }
        });
        return items.tailMap(bookmark);
    }

    /** {@code first} is the number of the first of the items. */
    void save(long first, List<T> items) {
        while (!pages.isEmpty() && pages.getFirst().end() <= first) {
            state.delete(pages.removeFirst().start());
        }
        long mark = !pages.isEmpty() && pages.getFirst().start() < first ? first : BOOKMARK;
        if (mark != bookmark && mark == BOOKMARK) {
            state.delete(BOOKMARK);
        } else if (mark != bookmark) {
            state.put(BOOKMARK, new Encoder().add(mark, Codec.LONG));
        }
        bookmark = mark;
        for (long next = pages.isEmpty() ? first : pages.getLast().end();
                next < first + items.size();
                next = pages.getLast().end()) {
            pages.add(write(next, items.subList((int) (next - first), items.size())));
        }
    }

    /** A page is items, each behind a 1, and then a 0. It ends with the item that fills it. */
    private Page write(long start, List<T> items) {
        Encoder page = new Encoder();
        int count = 0;
        while (count < items.size() && page.size() < PAGE_BYTES) {
            page.add(true, Codec.BOOLEAN).add(items.get(count++), codec);
        }
        state.put(start, page.add(false, Codec.BOOLEAN));
        return new Page(start, start + count);
    }

    private Page read(DataInput in, long start, Map<Long, T> items) throws IOException {
        long next = start;
        while (in.readBoolean()) {
            items.put(next++, codec.read(in));
        }
        return new Page(start, next);
    }
}
