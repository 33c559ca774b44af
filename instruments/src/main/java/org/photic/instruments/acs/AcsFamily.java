package org.photic.instruments.acs;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.instruments.family.Census;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Output;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.family.Source;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.stage.SpectraJoin;
import org.photic.instruments.state.State;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;

/** The ac-s. */
public final class AcsFamily implements Family {
    @Override
    public String type() {
        return "ac-s";
    }

    @Override
    public Optional<String> partnerSetting() {
        return Optional.of(SpectraJoin.FROM);
    }

    @Override
    public Instrument configure(Configuration configuration) {
        AcsSettings settings = AcsSettings.read(configuration.settings());
        Calibrations calibrations = new Calibrations(configuration.calibrations());
        // Settings that cannot work with a calibration's wavelengths are refused now, not at its first frame.
        calibrations.all().forEach(calibration -> Levels.of(calibration, settings));
        return new Meter(calibrations, settings);
    }

    private record Meter(Calibrations calibrations, AcsSettings settings) implements Instrument {
        @Override
        public Framer framer(Source source, Pieces pieces) {
            return source.arrival().isPresent()
                    ? AcsFramer.ofAnyMeter(source, pieces)
                    : AcsFramer.open(source, settings.timing(), calibrations::misfit, pieces);
        }

        @Override
        public Chain chain(State state, Output output) {
            return new AcsChain(calibrations, settings, state, output);
        }

        @Override
        public List<Partner> partners() {
            return settings.water().partners();
        }
    }

    @Override
    public Protocol protocol() {
        return new AcsProtocol();
    }

    @Override
    public Simulator simulator(Simulator.Mount mount) {
        return new AcsSimulator(999, 1);
    }

    @Override
    public boolean recognises(Source source) {
        return AcsFramer.Layout.of(source).isPresent();
    }

    @Override
    public String unit(Source source) {
        Census census = new Census();
        AcsFramer.ofAnyMeter(source, census).feed(source.head(), 0, source.head().length);
        return census.firstFrame()
                .map(frame -> Integer.toString(Reading.of(frame).scan().serial()))
                .orElse("");
    }

    @Override
    public Map<String, String> describe(Source source, InputStream bytes) throws IOException {
        Census census = new Census();
        AcsFramer.ofAnyMeter(source, census).read(bytes);
        Map<String, String> facts = new LinkedHashMap<>();
        AcsFramer.Layout.of(source).ifPresent(layout -> facts.put("layout", layout.description));
        census.firstFrame().map(frame -> Reading.of(frame).scan()).ifPresent(packet -> {
            facts.put("serial", Integer.toString(packet.serial()));
            facts.put("wavelengths", Integer.toString(packet.wavelengths()));
        });
        facts.putAll(census.facts());
        return facts;
    }

    @Override
    public boolean recognisesCalibration(Attachment file) {
        return DeviceFile.recognises(file) || OoiFiles.recognises(file);
    }

    @Override
    public Optional<Attachment> calibrationIn(Source source, InputStream bytes) throws IOException {
        return DatFile.recognises(source)
                ? Optional.of(DatFile.deviceFile(bytes.readNBytes(Attachment.MAX_BYTES)))
                : Optional.empty();
    }

    @Override
    public List<String> companions(Attachment calibration) {
        return OoiFiles.recognises(calibration) ? OoiFiles.companions(calibration) : List.of();
    }

    @Override
    public Map<String, String> describeCalibration(List<Attachment> files) {
        Calibration calibration = Calibrations.read(files.get(0), files);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("serial", Integer.toString(calibration.serial()));
        calibration.date().ifPresent(date -> facts.put("date", Timestamps.formatDate(date)));
        facts.put("a wavelengths", range(calibration.a().wavelengths(), "nm"));
        facts.put("c wavelengths", range(calibration.c().wavelengths(), "nm"));
        facts.put("temperature bins", range(calibration.bins(), "degC"));
        facts.put("water temperature", Decimals.format(calibration.celsius()) + " degC");
        facts.put("path length", Decimals.format(calibration.path()) + " m");
        return facts;
    }

    private static String range(double[] values, String unit) {
        return values.length + ", from " + Decimals.format(values[0]) + " to "
                + Decimals.format(values[values.length - 1]) + " " + unit;
    }
}
