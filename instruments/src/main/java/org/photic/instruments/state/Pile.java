package org.photic.instruments.state;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A long queue of items of like size, which are seldom read, such as the frames of a bin. Where there is a storage, only
 * the newest stay in memory: the others are sealed into pages, which the storage is free to keep on disk.
 *
 * <p>Items are numbered from the first that ever joined.
 */
public final class Pile<T> {
    private static final int PAGE_BYTES = 64 * 1024;

    private final Codec<T> codec;

    /** Each is stored under the number of its first item. */
    private final State pages;

    private final Backlog<Long> pageStarts;
    private final Backlog<T> loose;

    /** The number of the first loose item, where the last page ends. */
    private final Cell<Long> looseStart;

    private int itemsPerPage;
    private boolean grown;

    Pile(State state, Codec<T> codec) {
        this.codec = codec;
        pages = state.within("pages");
        pageStarts = state.backlog("starts", Codec.LONG);
        loose = state.backlog("loose", codec);
        looseStart = state.cell("loose start", Codec.LONG, 0L);
    }

    /** Returns the item's number. */
    public long add(T item) {
        if (!grown) {
            grown = true;
            // Before the backlog is saved, so that what is sealed at once is written once.
            pages.whenSaving(this::seal);
        }
        loose.add(item);
        return end() - 1;
    }

    /** The number that the next item will have. */
    public long end() {
        return looseStart.get() + loose.size();
    }

    /** The items from one number up to but not including another. */
    public List<T> read(long from, long to) {
        List<T> items = new ArrayList<>((int) (to - from));
        for (int page = 0; page < pageStarts.size(); page++) {
            long start = pageStarts.get(page);
            long count = endOf(page) - start;
            if (start < to && start + count > from) {
                addPart(pages.get(start, in -> readPage(in, count)), from - start, to - start, items);
            }
        }
        addPart(loose, from - looseStart.get(), to - looseStart.get(), items);
        return items;
    }

    /** No item below this number, which is at most {@link #end}, will be read again. */
    public void dropBefore(long number) {
        while (!pageStarts.isEmpty() && endOf(0) <= number) {
            pages.delete(pageStarts.take());
        }
        if (number > looseStart.get()) {
            loose.drop((int) (number - looseStart.get()));
            looseStart.set(number);
        }
    }

    private long endOf(int page) {
        return page + 1 < pageStarts.size() ? pageStarts.get(page + 1) : looseStart.get();
    }

    private void seal() {
        grown = false;
        if (itemsPerPage == 0 && !loose.isEmpty()) {
            itemsPerPage =
                    1 + PAGE_BYTES / new Encoder().add(loose.get(0), codec).size();
        }
        while (!loose.isEmpty() && loose.size() >= itemsPerPage) {
            Encoder page = new Encoder();
            for (int i = 0; i < itemsPerPage; i++) {
                page.add(loose.take(), codec);
            }
            pages.put(looseStart.get(), page);
            pageStarts.add(looseStart.get());
            looseStart.set(looseStart.get() + itemsPerPage);
        }
    }

    private List<T> readPage(DataInput in, long count) throws IOException {
        List<T> page = new ArrayList<>();
        while (page.size() < count) {
            page.add(codec.read(in));
        }
        return page;
    }

    private static <T> void addPart(List<T> items, long from, long to, List<T> result) {
        for (long i = Math.max(0, from); i < Math.min(items.size(), to); i++) {
            result.add(items.get((int) i));
        }
    }
}
