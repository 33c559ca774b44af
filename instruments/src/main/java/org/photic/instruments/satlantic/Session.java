package org.photic.instruments.satlantic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.photic.instruments.family.Output;
import org.photic.instruments.satlantic.context.Context;
import org.photic.instruments.satlantic.context.Device;
import org.photic.instruments.satlantic.context.Role;
import org.photic.instruments.satlantic.correction.Corrected;
import org.photic.instruments.satlantic.correction.Descent;
import org.photic.instruments.satlantic.correction.Run;
import org.photic.instruments.satlantic.correction.Signal;
import org.photic.instruments.satlantic.correction.Station;
import org.photic.instruments.satlantic.derived.Site;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.grid.DepthGrid;
import org.photic.instruments.satlantic.log.LogHeader;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Provenance;
import org.photic.instruments.stage.Cast;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.instruments.text.Decimals;

/** The frames under one header and one set of calibrations: calibrate, cut, correct, and hand on to the bins. */
final class Session {
    private static final String NO_GAUGE = "";

    /**
     * What a session's products depend on.
     *
     * @param source the file that the header came in
     * @param epoch of the calibrations; negative while no session is open
     * @param pressureIsLogged whether a profiler's pressure comes beside the frames
     */
    record Terms(String source, String header, int epoch, boolean pressureIsLogged) {
        static final Terms NONE = new Terms("", "", -1, false);
        static final Codec<Terms> CODEC = Codec.of(
                (out, terms) -> {
                    Codec.STRING.write(out, terms.source);
                    Codec.STRING.write(out, terms.header);
                    out.writeInt(terms.epoch);
                    out.writeBoolean(terms.pressureIsLogged);
                },
                in -> new Terms(Codec.STRING.read(in), Codec.STRING.read(in), in.readInt(), in.readBoolean()));

        Terms with(int otherEpoch, boolean logged) {
            return new Terms(source, header, otherEpoch, logged);
        }
    }

    private final SatlanticSettings settings;
    private final Context context;
    private final Output output;
    private final boolean lacksTare;
    private final List<Station> stations = new ArrayList<>();
    private final Map<String, Station> byTag = new HashMap<>();
    private final Cutter cutter;
    private final Binner binner;

    /** The tag of the pressure sensor that the profiler goes by. */
    private final Cell<String> gauge;

    Session(Radiometers radiometers, Terms terms, State state, Output output) {
        this.output = output;
        settings = radiometers.settings();
        context = radiometers.library().context(terms.epoch());
        LogHeader header = LogHeader.of(terms.header().getBytes(UTF_8));
        double tare = settings.corrections().tare().orElse(header.tare());
        lacksTare = Double.isNaN(tare) && !terms.pressureIsLogged();
        Provenance provenance = provenance(terms, header, tare);
        for (Device device : context.devices()) {
            Corrected levels = new Corrected(
                    device,
                    settings.corrections().thermal(),
                    terms.pressureIsLogged(),
                    Double.isNaN(tare) ? 0 : tare,
                    provenance);
            Station station = new Station(
                    levels,
                    settings.corrections(),
                    state.within("stations").within(device.file().tag()),
                    output);
            stations.add(station);
            byTag.put(device.file().tag(), station);
            device.darkFile().ifPresent(dark -> byTag.put(dark.tag(), station));
        }
        boolean placed = !Double.isNaN(radiometers.latitude() + radiometers.longitude());
        Site site = new Site(
                placed ? radiometers.latitude() : header.latitude(),
                placed ? radiometers.longitude() : header.longitude(),
                context.medium(),
                text -> output.warn(latest(), text));
        List<Feed> feeds = stations.stream()
                .flatMap(station -> station.levels().feeds().stream())
                .toList();
        cutter = new Cutter(settings.cuts(), state.within("cutter"));
        binner = new Binner(settings, feeds, site, provenance, state.within("bins"), output);
        gauge = state.cell("gauge", Codec.STRING, NO_GAUGE);
    }

    private Provenance provenance(Terms terms, LogHeader header, double tare) {
        Map<String, String> attributes = new LinkedHashMap<>(header.values());
        if (!terms.source().isEmpty()) {
            attributes.put("RAW_FILE_NAME", terms.source());
        }
        if (!Double.isNaN(header.latitude() + header.longitude())) {
            attributes.put("latitude", Decimals.format(header.latitude()));
            attributes.put("longitude", Decimals.format(header.longitude()));
        }
        if (!Double.isNaN(tare)) {
            attributes.put("PRES_TARE_CORRECTED", Decimals.format(tare));
        }
        return new Provenance(
                attributes,
                Stream.concat(context.contextFile().stream(), settings.derived().solarFile().stream())
                        .toList());
    }

    /** {@code dbar} is the pressure logged beside the frame, or NaN. */
    void add(long time, Frame frame, byte[] sent, double dbar) {
        Station station = byTag.get(frame.file().tag());
        if (station != null) {
            station.add(time, frame, sent, dbar);
            cutter.add(
                    time,
                    isGauge(station.levels(), frame, time) ? station.levels().metres(frame, dbar) : Double.NaN);
            advance(time);
        }
    }

    void advance(long now) {
        List<Cutter.Cut> due = cutter.due(now, time -> stations.stream().anyMatch(station -> station.awaitsDark(time)));
        if (!due.isEmpty()) {
            make(due, false);
            stations.forEach(station -> station.forget(
                    due.get(due.size() - 1).end() - settings.cuts().margin()));
        }
    }

    /** Sends all that waits. The products stay open. */
    void endBurst() {
        List<Cutter.Cut> cuts = cutter.flush(latest());
        if (!cuts.isEmpty()) {
            make(cuts, true);
            stations.forEach(Station::endBurst);
            binner.endBurst(!gauge.get().equals(NO_GAUGE));
            gauge.set(NO_GAUGE);
        }
    }

    void finish() {
        endBurst();
        stations.forEach(Station::endProducts);
        binner.finish();
    }

    /** The first of a profiler's pressure sensors to speak is the one that it goes by. */
    private boolean isGauge(Corrected levels, Frame frame, long time) {
        String tag = levels.device().file().tag();
        if (gauge.get().equals(NO_GAUGE)
                && levels.hasPressure()
                && levels.device().role() == Role.PROFILER) {
            gauge.set(tag);
            if (lacksTare) {
                output.warn(
                        time,
                        "The log has no PRESSURE-TARE, so the tare is taken as 0, and depths may be out by 10 m of atmosphere. Set pressure_tare.");
            }
        }
        return gauge.get().equals(frame.file().tag());
    }

    private void make(List<Cutter.Cut> cuts, boolean last) {
        long interval = 1000L * settings.grid().timeInterval();
        long origin = Math.floorDiv(cuts.get(0).start(), interval) * interval;
        Map<String, Run> runs = new LinkedHashMap<>();
        stations.stream()
                .filter(Station::hasFrames)
                .sorted(Comparator.comparing(
                        station -> !station.levels().device().file().tag().equals(gauge.get())))
                .forEach(station ->
                        runs.put(station.levels().device().file().tag(), new Run(station, context.decoder(), origin)));
        List<Run> all = List.copyOf(runs.values());
        Run pressure = runs.get(gauge.get());
        all.forEach(pressure == null ? Run::clean : run -> run.locate(pressure, context.toPressure()));
        List<Signal> uncut = signals(all);
        for (Cutter.Cut cut : cuts) {
            double end = (cut.end() - origin) / 1000.0;
            if (pressure == null) {
                binner.window(uncut, origin, cut.start(), cut.end());
            } else if (cut.kind() != Cutter.Kind.WINDOW) {
                Cast.Direction direction = cut.kind() == Cutter.Kind.DOWNCAST ? Cast.Direction.DOWN : Cast.Direction.UP;
                Descent descent = pressure.descent(direction, cut.start(), cut.end(), context.toPressure());
                Run.clean(
                        all,
                        descent,
                        DepthGrid.master(uncut)
                                .map(master -> master.feed().toSurface())
                                .orElse(0.0));
                binner.cast(signals(all), origin, descent);
                end = Arrays.stream(descent.seconds()).max().orElse(end);
            }
            for (Run run : all) {
                run.sendUpTo(end);
            }
        }
        if (last) {
            all.forEach(run -> run.sendUpTo(Double.POSITIVE_INFINITY));
        }
    }

    private static List<Signal> signals(List<Run> runs) {
        return runs.stream().flatMap(run -> run.signals().stream()).toList();
    }

    private long latest() {
        return stations.stream()
                .filter(Station::hasFrames)
                .mapToLong(Station::latest)
                .max()
                .orElse(0);
    }
}
