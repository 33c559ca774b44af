package org.photic.instruments;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Output;
import org.photic.instruments.state.State;
import org.photic.model.BadInputException;
import org.photic.model.Product;
import org.photic.model.ProductListener;
import org.photic.model.RawBody;
import org.photic.model.Recipe;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;

/** One instrument at work in a load. */
final class Member {
    private final Series.Origin origin;
    private final Instrument instrument;
    private final List<String> needed;
    private final Recipe recipe;
    private final State state;
    private final ProductListener listener;
    private final Output products;
    private final Output sharing;
    private final Optional<AlarmWatch> alarms;
    private Chain chain;

    /** A second chain, for frames that an earlier load has made products of. It only shares. */
    private Chain context;

    /** {@code partners} takes the samples that it shares. */
    Member(
            Series.Origin origin,
            String load,
            RawBody.Setup setup,
            Instrument instrument,
            Recipe recipe,
            State state,
            ProductListener listener,
            BiConsumer<Product, Sample> partners) {
        this.origin = origin;
        this.instrument = instrument;
        this.recipe = recipe;
        this.state = state;
        this.listener = listener;
        needed = instrument.partners().stream().map(Instrument.Partner::id).toList();
        alarms = Optional.ofNullable(setup.alarms())
                .map(limits -> new AlarmWatch(origin, limits, needed, state.within("alarms"), listener));
        products = new Publisher(
                origin, load, setup.revision(), recipe, state.within("output"), listener, partners, this::corrected);
        sharing = new ShareOnly(partners);
        makeChains();
    }

    Recipe recipe() {
        return recipe;
    }

    void accept(RawBody.Frame frame, boolean asContext) {
        try {
            (asContext ? context : chain).accept(frame);
            alarms.ifPresent(watch -> watch.frame(frame.time()));
        } catch (BadInputException e) {
            alarms.ifPresent(watch -> watch.advance(frame.time()));
            reject(frame.rejected(e.getMessage()));
        }
    }

    void reject(RawBody.Stray stray) {
        listener.rejection(new Rejection(origin.platform(), origin.instrument(), stray));
        alarms.ifPresent(watch -> watch.rejection(stray));
    }

    void accept(RawBody.Mark mark) {
        switch (mark.kind()) {
            case PROGRESS -> {
                alarms.ifPresent(watch -> watch.advance(mark.time()));
                each(one -> one.advance(mark.time()));
            }
            case SOURCE_END -> each(Chain::endSource);
            case IDLE, LOAD_END -> {
                each(Chain::finish);
                state.within("chain").erase();
                state.within("context").erase();
                makeChains();
            }
        }
    }

    /** Takes a sample that another instrument has shared, if that is a partner. */
    void hear(String other, Product product, Sample sample) {
        if (needed.contains(other)) {
            each(one -> one.hear(other, product, sample));
            alarms.ifPresent(AlarmWatch::partnerHeard);
        }
    }

    void finish() {
        each(Chain::finish);
        alarms.ifPresent(AlarmWatch::finish);
    }

    private void corrected(Product product, Sample sample) {
        alarms.ifPresent(watch -> watch.corrected(product, sample));
    }

    private void makeChains() {
        chain = instrument.chain(state.within("chain"), products);
        context = instrument.chain(state.within("context"), sharing);
    }

    private void each(Consumer<Chain> action) {
        action.accept(context);
        action.accept(chain);
    }

    private record ShareOnly(BiConsumer<Product, Sample> partners) implements Output {
        @Override
        public void share(Product product, Sample sample) {
            partners.accept(product, sample);
        }

        @Override
        public void emit(Product product, Sample sample) {}

        @Override
        public void end(Product product) {}

        @Override
        public void warn(long time, String text) {}
    }
}
