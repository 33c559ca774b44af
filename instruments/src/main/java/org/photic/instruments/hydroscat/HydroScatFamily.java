package org.photic.instruments.hydroscat;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.photic.instruments.backscatter.History;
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
import org.photic.instruments.state.State;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** The HydroScat. */
public final class HydroScatFamily implements Family {
    @Override
    public String type() {
        return "hydroscat";
    }

    @Override
    public Instrument configure(Configuration configuration) {
        HydroScatSettings settings = HydroScatSettings.read(configuration.settings());
        if (configuration.calibrations().isEmpty()) {
            throw new BadInputException("A HydroScat needs a calibration. Give the .cal file that HydroSoft saves.");
        }
        return new HydroScat(new History<>(configuration.calibrations(), Calibration::read), settings);
    }

    private record HydroScat(History<Calibration> calibrations, HydroScatSettings settings) implements Instrument {
        @Override
        public Framer framer(Source source, Pieces pieces) {
            return HydroScatFramer.open(source, settings.clockOffset(), calibrations.all(), pieces);
        }

        @Override
        public Chain chain(State state, Output output) {

            return new HydroScatChain(calibrations, settings, state, output);
        }

        @Override
        public List<Partner> partners() {
            return settings.shared().partners();
        }
    }

    @Override
    public Protocol protocol() {
        return new HydroScatProtocol();
    }

    @Override
    public Simulator simulator(Simulator.Mount mount) {
        return new HydroScatSimulator();
    }

    @Override
    public boolean recognises(Source source) {
        return HydroScatFramer.recognises(source) || DatFramer.recognises(source);
    }

    @Override
    public String unit(Source source) {
        return HydroScatFramer.header(source).getOrDefault("serial", "").replaceAll("\\D", "");
    }

    @Override
    public Map<String, String> describe(Source source, InputStream bytes) throws IOException {
        Census census = new Census();
        HydroScatFramer.open(source, 0, List.of(), census).read(bytes);
        Map<String, String> header = HydroScatFramer.header(source);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("model", header.getOrDefault("devicetype", "not stated"));
        facts.put("serial", header.getOrDefault("serial", "not stated"));
        census.firstFrame()
                .filter(frame -> DatColumns.ofFormat(frame.format()).isEmpty())
                .ifPresent(frame -> facts.put(
                        "channel slots",
                        Integer.toString(Packet.of(frame.bytes()).slots())));
        facts.putAll(census.facts());
        return facts;
    }

    @Override
    public boolean recognisesCalibration(Attachment file) {
        return CalFile.recognises(file);
    }

    @Override
    public Map<String, String> describeCalibration(List<Attachment> files) {
        Calibration calibration = Calibration.read(files.get(0));
        Map<String, String> facts = calibration.facts();
        facts.put("scattering", wavelengths(calibration.scattering()));
        facts.put("fluorescence", wavelengths(calibration.fluorescence()));
        return facts;
    }

    private static String wavelengths(List<Calibration.Channel> channels) {
        return channels.isEmpty()
                ? "none"
                : channels.stream()
                        .map(channel -> Decimals.format(channel.nm()))
                        .collect(joining(", ", "", " nm"));
    }
}
