package org.photic.instruments;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.State;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.ProductListener;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.model.Recipe;
import org.photic.model.Rejection;
import org.photic.model.Series;

/** The instruments of one platform, for one load. */
final class Load {
    private final String platform;
    private final String id;
    private final State state;
    private final ProductListener listener;
    private final Backlog<Attachment> attachments;
    private final Backlog<StoredSetup> setups;

    /** Partners first. */
    private final Map<String, Member> members = new LinkedHashMap<>();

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
        if (body instanceof RawBody.Piece piece) {
            take(record, piece);
        } else if (body instanceof Attachment file) {
            if (attachments.stream().noneMatch(known -> known.sha256().equals(file.sha256()))) {
                attachments.add(file);
            }
        } else if (body instanceof RawBody.Setup setup) {
            StoredSetup stored = new StoredSetup(record.instrument(), setup);
            // A live load repeats its setups, so that they outlast the topic's retention.
            if (!setups.contains(stored)) {
                enlist(stored);
                setups.add(stored);
            }
        } else if (body instanceof RawBody.Mark mark) {
            Optional.ofNullable(members.get(record.instrument()))
                    .orElseThrow(() -> new BadInputException(lacksSetupOf(record.instrument())))
                    .accept(mark);
        }
    }

    void finish() {
        try {
            members.values().forEach(Member::finish);
        } finally {
            state.erase();
        }
    }

    private void take(RawRecord record, RawBody.Piece piece) {
        Member member = members.get(record.instrument());
        if (member == null) {
            RawBody.Stray stray = piece instanceof RawBody.Frame frame
                    ? frame.rejected(lacksSetupOf(record.instrument()))
                    : (RawBody.Stray) piece;
            listener.rejection(new Rejection(platform, record.instrument(), stray));
        } else if (piece instanceof RawBody.Frame frame) {
            member.accept(frame, record.context());
        } else if (piece instanceof RawBody.Stray stray) {
            member.reject(stray);
        }
    }

    private String lacksSetupOf(String instrument) {
        return "load " + id + " has no setup of the instrument '" + instrument + "'";
    }

    private void enlist(StoredSetup stored) {
        String name = stored.instrument();
        if (members.containsKey(name)) {
            throw new BadInputException("load " + id + " has a second setup of the instrument '" + name + "'");
        }
        RawBody.Setup setup = stored.setup();
        Series.Origin origin =
                new Series.Origin(platform, name, setup.type(), setup.latitude(), setup.longitude(), setup.settings());
        Instrument instrument = stored.configure(attachments);
        members.put(
                name,
                new Member(
                        origin,
                        id,
                        setup,
                        instrument,
                        recipe(stored, instrument),
                        state.within("instruments").within(name),
                        listener,
                        (product, sample) -> members.values().forEach(member -> member.hear(name, product, sample))));
    }

    private Recipe recipe(StoredSetup own, Instrument instrument) {
        Map<String, RawBody.Setup> needed = new LinkedHashMap<>();
        for (Instrument.Partner partner : instrument.partners()) {
            Optional.ofNullable(members.get(partner.id()))
                    .ifPresent(member -> needed.putAll(member.recipe().setups()));
        }
        needed.put(own.instrument(), own.setup());
        Map<String, byte[]> bytes = new HashMap<>();
        attachments.forEach(file -> bytes.put(file.sha256(), file.bytes()));
        return Recipe.of(needed, sha256 -> requireNonNull(bytes.get(sha256)));
    }
}
