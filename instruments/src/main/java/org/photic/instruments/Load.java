package org.photic.instruments;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Output;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.State;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.Product;
import org.photic.model.ProductListener;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;

/** The chains of one platform's instruments, for one load. */
final class Load {
    private final String platform;
    private final String id;
    private final State state;
    private final ProductListener listener;
    private final Backlog<Attachment> attachments;
    private final Backlog<StoredSetup> setups;
    /** Partners first. */
    private final Map<String, Member> members = new LinkedHashMap<>();

    /**
     * An instrument at work.
     *
     * @param context a second chain for frames that an earlier load has made products of; it only shares
     */
    private record Member(Instrument instrument, Chain chain, Chain context) {
        void each(Consumer<Chain> action) {
            action.accept(context);
            action.accept(chain);
        }
    }

    Load(String platform, String id, State state, ProductListener listener) {
        this.platform = platform;
        this.id = id;
        this.state = state;
        this.listener = listener;
        attachments = state.backlog("attachments", StoredSetup.ATTACHMENT);
        setups = state.backlog("setups", StoredSetup.CODEC);
        setups.forEach(this::enlist);
    }

    void accept(RawRecord record) {
        RawBody body = record.body();
        if (body instanceof RawBody.Frame frame) {
            process(record, frame);
        } else if (body instanceof RawBody.Stray stray) {
            listener.rejection(new Rejection(platform, record.instrument(), stray));
        } else if (body instanceof Attachment attachment) {
            attachments.add(attachment);
        } else if (body instanceof RawBody.Setup setup) {
            StoredSetup stored = new StoredSetup(record.instrument(), setup);
            enlist(stored);
            setups.add(stored);
        } else if (body instanceof RawBody.Mark mark) {
            Member member = member(record.instrument());
            member.each(
                    mark.kind() == RawBody.Mark.Kind.PROGRESS ? chain -> chain.advance(mark.time()) : Chain::endSource);
        }
    }

    void finish() {
        try {
            members.values().forEach(member -> member.each(Chain::finish));
        } finally {
            state.erase();
        }
    }

    private void process(RawRecord record, RawBody.Frame frame) {
        try {
            Member member = member(record.instrument());
            (record.context() ? member.context() : member.chain()).accept(frame);
        } catch (BadInputException e) {
            String reason = String.valueOf(e.getMessage());
            RawBody.Stray stray = new RawBody.Stray(frame.source(), frame.offset(), frame.bytes(), reason, true);
            listener.rejection(new Rejection(platform, record.instrument(), stray));
        }
    }

    private Member member(String instrument) {
        Member member = members.get(instrument);
        if (member == null) {
            throw new BadInputException("load " + id + " has no setup of the instrument '" + instrument + "'");
        }
        return member;
    }

    private void enlist(StoredSetup stored) {
        String name = stored.instrument();
        if (members.containsKey(name)) {
            throw new BadInputException("load " + id + " has a second setup of the instrument '" + name + "'");
        }
        RawBody.Setup setup = stored.setup();
        Instrument instrument = stored.configure(attachments);
        State own = state.within("instruments").within(name);
        Series.Origin origin =
                new Series.Origin(platform, name, setup.type(), setup.latitude(), setup.longitude(), setup.settings());
        BiConsumer<Product, Sample> partners = (product, sample) -> share(name, product, sample);
        members.put(
                name,
                new Member(
                        instrument,
                        instrument.chain(
                                own.within("chain"),
                                new Publisher(origin, id, own.within("output"), listener, partners)),
                        instrument.chain(own.within("context"), new ShareOnly(partners))));
    }

    private void share(String partner, Product product, Sample sample) {
        for (Member member : members.values()) {
            if (member.instrument().partners().stream()
                    .anyMatch(needed -> needed.id().equals(partner))) {
                member.each(chain -> chain.hear(partner, product, sample));
            }
        }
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
