package org.photic.agent.history;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.agent.Deployed;
import org.photic.agent.Report;
import org.photic.instruments.family.Instrument;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/** One load on its way to a new revision. Its partners' frames go with it as context, and so get no new products. */
final class RevisedLoad {
    private static final String WATER_FROM = "water.from";
    private static final String WAIT = "water.max_wait";

    private final Selection selection;
    private final Side previous;
    private final Side revised;
    private final @Nullable LateCtd ctd;
    private final long reach;
    private boolean begun;
    private long lastTime;

    /** The load as it is processed once. */
    private record Side(Edition edition, List<Deployed> instruments, Consumer<RawRecord> log) {
        boolean has(String instrument) {
            return instruments.stream().anyMatch(one -> one.id().equals(instrument));
        }
    }

    /** {@code asItWas} takes the same frames under the old setups, for comparison. */
    RevisedLoad(
            RawHistory history,
            Edition base,
            Amendment amendment,
            Consumer<RawRecord> asItWas,
            Consumer<RawRecord> log,
            Report report) {
        selection = history.selection();
        Setups setups = new Setups(history, base, report);
        Deployed old = setups.asItWas(selection.instrument());
        boolean lateCtd = !amendment.ctdFiles().isEmpty();
        Map<String, String> changes = new LinkedHashMap<>(amendment.settings());
        if (lateCtd && ctdOf(old).isEmpty()) {
            changes.putIfAbsent(WATER_FROM, LateCtd.TYPE);
        }
        Deployed amended =
                setups.amended(old.id(), amendment.calibrations(), changes, lateCtd ? Set.of(WAIT) : Set.of());
        ctd = lateCtd
                ? new LateCtd(
                        ctdOf(amended).orElseThrow(),
                        ctdOf(old)
                                .map(partner ->
                                        setups.asItWas(partner.id()).spec().settings())
                                .orElse(Map.of()),
                        amendment.ctdFiles(),
                        old.setup(),
                        selection,
                        report)
                : null;
        previous = new Side(base, setups.withPartners(old, Optional.empty()), asItWas);
        revised = new Side(
                base.revised(history.nextRevision(), old.id()),
                setups.withPartners(amended, Optional.ofNullable(ctd).map(LateCtd::deployed)),
                log);
        reach = Stream.of(previous, revised)
                .flatMap(side -> side.instruments().stream())
                .flatMap(one -> one.instrument().partners().stream())
                .mapToLong(Instrument.Partner::reach)
                .max()
                .orElse(0);
    }

    /** What is different in the instrument's setup, in words. */
    List<String> differences() {
        RawBody.Setup before =
                previous.instruments().get(previous.instruments().size() - 1).setup();
        RawBody.Setup after =
                revised.instruments().get(revised.instruments().size() - 1).setup();
        List<String> lines = new ArrayList<>();
        if (!before.files().equals(after.files())) {
            lines.add("files: " + names(before) + " -> " + names(after));
        }
        after.settings().forEach((key, text) -> {
            if (!text.equals(before.settings().get(key))) {
                lines.add(key + ": " + before.settings().getOrDefault(key, "not set") + " -> " + text);
            }
        });
        return lines;
    }

    void accept(RawRecord record) {
        String instrument = record.instrument();
        boolean own = instrument.equals(selection.instrument());
        if (record.body() instanceof RawBody.Frame frame
                && (own ? selection.holds(record) : selection.reaches(frame.time(), reach))) {
            begin();
            if (own && ctd != null) {
                String id = ctd.deployed().id();
                ctd.around(frame.time()).forEach(water -> append(revised, id, true, water));
            }
            lastTime = own ? frame.time() : lastTime;
            appendToBoth(instrument, !own, frame);
        } else if (begun
                && record.body() instanceof RawBody.Mark mark
                && mark.kind() != RawBody.Mark.Kind.LOAD_END
                && selection.reaches(mark.time(), reach)) {
            appendToBoth(instrument, false, mark);
        }
    }

    void finish() {
        Stream.of(previous, revised)
                .forEach(side -> side.log()
                        .accept(RawRecord.endOf(
                                selection.platform(), side.edition().load(), lastTime)));
    }

    private void begin() {
        for (Side side : begun ? List.<Side>of() : List.of(previous, revised)) {
            side.instruments().forEach(one -> one.attachments().forEach(file -> append(side, "", false, file)));
            for (Deployed one : side.instruments()) {
                RawBody.Setup setup = one.setup();
                int revision =
                        one.id().equals(selection.instrument()) ? side.edition().revision() : 1;
                append(
                        side,
                        one.id(),
                        false,
                        new RawBody.Setup(
                                setup.type(),
                                setup.latitude(),
                                setup.longitude(),
                                setup.settings(),
                                setup.files(),
                                revision,
                                null));
            }
        }
        begun = true;
    }

    private void appendToBoth(String instrument, boolean context, RawBody body) {
        if (previous.has(instrument)) {
            append(previous, instrument, context, body);
        }
        if (revised.has(instrument) && !(ctd != null && ctd.deployed().id().equals(instrument))) {
            append(revised, instrument, context, body);
        }
    }

    private void append(Side side, String instrument, boolean context, RawBody body) {
        side.log().accept(new RawRecord(selection.platform(), side.edition().load(), instrument, context, body));
    }

    private static Optional<Instrument.Partner> ctdOf(Deployed instrument) {
        return instrument.instrument().partners().stream()
                .filter(partner -> partner.type().equals(LateCtd.TYPE))
                .findFirst();
    }

    private static String names(RawBody.Setup setup) {
        return setup.files().stream()
                .map(use -> use.name() + " (" + use.sha256().substring(0, 8) + ")")
                .collect(joining(", "));
    }
}
