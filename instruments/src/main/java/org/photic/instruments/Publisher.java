package org.photic.instruments;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.photic.instruments.family.Output;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.Recipe;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Software;

/** The output of one chain: it puts samples into numbered series, and reports changes in their flags. */
final class Publisher implements Output {
    private final Series.Origin origin;
    private final String load;
    private final int revision;
    private final Recipe recipe;
    private final State state;
    private final ProductListener listener;
    private final BiConsumer<Product, Sample> partners;
    private final BiConsumer<Product, Sample> corrected;
    private final Map<Slot, Track> tracks = new HashMap<>();
    private final Map<String, Cell<Boolean>> said = new HashMap<>();

    private record Slot(Level level, String part) {}

    /** {@code partners} takes what is shared, and {@code corrected} sees each L2 sample. */
    Publisher(
            Series.Origin origin,
            String load,
            int revision,
            Recipe recipe,
            State state,
            ProductListener listener,
            BiConsumer<Product, Sample> partners,
            BiConsumer<Product, Sample> corrected) {
        this.revision = revision;
        this.recipe = recipe;
        this.corrected = corrected;
        this.origin = origin;
        this.load = load;
        this.state = state;
        this.listener = listener;
        this.partners = partners;
    }

    @Override
    public void emit(Product product, Sample sample) {
        track(product).emit(product, sample);
    }

    @Override
    public boolean wants(Level level) {
        return listener.wants(level);
    }

    @Override
    public void end(Product product) {
        track(product).end(product);
    }

    @Override
    public void share(Product product, Sample sample) {
        partners.accept(product, sample);
    }

    @Override
    public void warn(long time, String text) {
        Cell<Boolean> before =
                said.computeIfAbsent(text, unused -> state.within("said").cell(text, Codec.BOOLEAN, false));
        if (!before.get()) {
            before.set(true);
            report(time, new QcEvent.Notice(text));
        }
    }

    private void report(long time, QcEvent.Detail detail) {
        listener.event(new QcEvent(origin.platform(), origin.instrument(), time, detail));
    }

    private Track track(Product product) {
        return tracks.computeIfAbsent(new Slot(product.level(), product.part()), Track::new);
    }

    /** The series of one level and part, one after another. */
    private final class Track {
        private final String name;
        private final Cell<Long> number;
        private final Cell<Long> rows;
        private final FlagWatch flags;
        private @Nullable Series open;

        Track(Slot slot) {
            name = slot.level() + (slot.part().isEmpty() ? "" : "/" + slot.part());
            State own = state.within("series").within(name);
            number = own.cell("number", Codec.LONG, 1L);
            rows = own.cell("rows", Codec.LONG, 0L);
            flags = new FlagWatch(own);
        }

        void emit(Product product, Sample sample) {
            Series series = series(product);
            listener.sample(series, rows.get(), sample);
            rows.set(rows.get() + 1);
            if (product.level() == Level.L2) {
                flags.changes(series, sample, change -> report(sample.time(), change));
                corrected.accept(product, sample);
            }
        }

        void end(Product product) {
            if (rows.get() > 0) {
                listener.complete(series(product), rows.get());
                number.set(number.get() + 1);
                rows.set(0L);
                open = null;
            }
        }

        private Series series(Product product) {
            if (open == null) {
                String id = String.join("/", origin.platform(), origin.instrument(), name, load + "-" + number.get());
                open = new Series(id, origin, Software.NAME_AND_VERSION, revision, product, recipe);
                flags.begin(product);
            }
            return open;
        }
    }
}
