package org.photic.instruments;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.instruments.text.Decimals;
import org.photic.model.AlarmLimits;
import org.photic.model.Product;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.RawBody;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.optics.qc.Qartod;

/** Raises and clears the alarms of one live instrument that follow from the raw log alone. */
final class AlarmWatch {
    /** Frames that fail because the lamp is still cold are no news. */
    private static final String WARM_UP = "qc_warm_up";

    /** A longer step, in ms, is a pause between bursts or a wild date, and no time of measuring. */
    private static final long LONGEST_STEP = 60_000;

    private static final long RECORDS_TO_CLEAR = 3;

    private final Series.Origin origin;
    private final AlarmLimits limits;
    private final List<String> partners;
    private final ProductListener listener;
    private final Map<Alarm.Kind, Cell<String>> open = new EnumMap<>(Alarm.Kind.class);
    private final Cell<Long> time;
    private final Cell<Double> failed;
    private final Cell<Double> rejected;
    private final Cell<Long> alone;
    private final Cell<Long> heard;

    AlarmWatch(Series.Origin origin, AlarmLimits limits, List<String> partners, State state, ProductListener listener) {
        this.origin = origin;
        this.limits = limits;
        this.partners = partners;
        this.listener = listener;
        for (Alarm.Kind kind :
                List.of(Alarm.Kind.FAILED_VALUES, Alarm.Kind.REJECTED_FRAMES, Alarm.Kind.MISSING_PARTNER)) {
            open.put(kind, state.cell(kind.name(), Codec.STRING, ""));
        }
        time = state.cell("time", Codec.LONG, 0L);
        failed = state.cell("failed", Codec.DOUBLE, 0.0);
        rejected = state.cell("rejected", Codec.DOUBLE, 0.0);
        alone = state.cell("alone", Codec.LONG, 0L);
        heard = state.cell("heard", Codec.LONG, 0L);
    }

    void advance(long now) {
        time.set(now);
    }

    void frame(long now) {
        long step = now - time.get();
        time.set(now);
        if (average(rejected, 0) < limits.rejectedShare() / 2) {
            clear(Alarm.Kind.REJECTED_FRAMES, "Frames are being accepted again.");
        }
        if (!partners.isEmpty() && step > 0 && step <= LONGEST_STEP) {
            alone.set(alone.get() + step);
            if (alone.get() > limits.partnerGap()) {
                heard.set(0L);
                raise(
                        Alarm.Kind.MISSING_PARTNER,
                        () -> "No usable record has come from '" + String.join("', '", partners)
                                + "' in " + limits.partnerGap() / 1000
                                + " s of measuring. Frames are corrected with its last"
                                + " record, and later with the fallback. Check it, and reprocess if its data turn up.");
            }
        }
    }

    void partnerHeard() {
        alone.set(0L);
        heard.set(Math.min(RECORDS_TO_CLEAR, heard.get() + 1));
        if (heard.get() == RECORDS_TO_CLEAR) {
            clear(Alarm.Kind.MISSING_PARTNER, "Records are coming from '" + String.join("', '", partners) + "' again.");
        }
    }

    void rejection(RawBody.Stray stray) {
        if (stray.damage() && average(rejected, 1) > limits.rejectedShare()) {
            raise(
                    Alarm.Kind.REJECTED_FRAMES,
                    () -> "More than " + percent(limits.rejectedShare())
                            + " of frames are being rejected, the latest as: "
                            + stray.reason().replaceFirst("\\.$", "")
                            + ". Check the cable, the baud rate and the calibration.");
        }
    }

    void corrected(Product product, Sample sample) {
        int values = 0;
        int failures = 0;
        for (Variable variable : product.variables()) {
            if (variable.role() == Variable.Role.AGGREGATE) {
                for (byte flag : sample.flags(variable)) {
                    values++;
                    failures += flag == Qartod.FAIL ? 1 : 0;
                }
            } else if (variable.name().equals(WARM_UP) && sample.flag(variable) == Qartod.FAIL) {
                return;
            }
        }
        double share = values == 0 ? failed.get() : average(failed, (double) failures / values);
        if (share > limits.failedShare()) {
            raise(
                    Alarm.Kind.FAILED_VALUES,
                    () -> "More than " + percent(limits.failedShare())
                            + " of values fail their quality tests. Look for fouling, bubbles or a stuck sensor.");
        } else if (share < limits.failedShare() / 2) {
            clear(Alarm.Kind.FAILED_VALUES, "Values are passing their quality tests again.");
        }
    }

    void finish() {
        open.keySet()
                .forEach(kind -> clear(kind, "The instrument's settings have changed, or its deployment has ended."));
    }

    /** An exponential average, which needs no window of frames. One that has decayed to nothing is stored no more. */
    private double average(Cell<Double> share, double latest) {
        double next = share.get() + (latest - share.get()) / limits.window();
        share.set(next < 1e-6 ? 0 : next);
        return next;
    }

    private void raise(Alarm.Kind kind, Supplier<String> text) {
        Cell<String> id = requireNonNull(open.get(kind));
        if (id.get().isEmpty()) {
            id.set(Alarm.idOf(origin.platform(), origin.instrument(), kind, time.get()));
            report(new Alarm(id.get(), kind, Alarm.Severity.WARNING, true, text.get()));
        }
    }

    private void clear(Alarm.Kind kind, String text) {
        Cell<String> id = requireNonNull(open.get(kind));
        if (!id.get().isEmpty()) {
            report(new Alarm(id.get(), kind, Alarm.Severity.WARNING, false, text));
            id.set("");
        }
    }

    private void report(Alarm alarm) {
        listener.event(new QcEvent(origin.platform(), origin.instrument(), time.get(), alarm));
    }

    private static String percent(double share) {
        return Decimals.format(Math.round(1000 * share) / 10.0) + " %";
    }
}
