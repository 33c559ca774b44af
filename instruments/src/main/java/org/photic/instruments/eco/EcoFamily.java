package org.photic.instruments.eco;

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
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.state.State;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** The ECO series. */
public final class EcoFamily implements Family {
    @Override
    public String type() {
        return "eco";
    }

    @Override
    public Instrument configure(Configuration configuration) {
        EcoSettings settings = EcoSettings.read(configuration.settings());
        if (configuration.calibrations().isEmpty()) {
            throw new BadInputException("An ECO needs a calibration. Give its .dev file, or OOI's .csv.");
        }
        History<Calibration> calibrations = new History<>(configuration.calibrations(), Calibration::read);
        boolean swapsAreDated = configuration.calibrations().stream()
                        .filter(one -> one.from() == null)
                        .count()
                <= 1;
        if (calibrations.serials().size() > 1 && !swapsAreDated) {
            throw new BadInputException(
                    "The calibrations are for the ECO meters " + String.join(", ", calibrations.serials())
                            + ", whose lines do not say which they are from.\nGive only that meter's, or say from when each holds.");
        }
        return new Eco(calibrations, settings);
    }

    private record Eco(History<Calibration> calibrations, EcoSettings settings) implements Instrument {
        @Override
        public Framer framer(Source source, Pieces pieces) {
            return EcoFramer.open(
                    source,
                    settings,
                    (time, reading) -> calibrations
                            .get(calibrations.indexAt(time, any -> true))
                            .misfit(reading, settings.verifyWavelengths()),
                    pieces);
        }

        @Override
        public Chain chain(State state, Output output) {

            return new EcoChain(calibrations, settings, state, output);
        }

        @Override
        public List<Partner> partners() {
            return settings.shared().partners();
        }

        @Override
        public boolean sortsByTime() {
            return true;
        }
    }

    @Override
    public Protocol protocol() {
        return new EcoProtocol();
    }

    @Override
    public Simulator simulator(Simulator.Mount mount) {
        return new EcoSimulator();
    }

    @Override
    public boolean recognises(Source source) {
        return EcoFramer.readings(source)
                .anyMatch(reading -> !reading.inCtdLine()
                        && reading.numbers().length >= 3
                        && Reading.WAVELENGTHS.contains(reading.numbers()[0]));
    }

    @Override
    public boolean ridesIn(Source source) {
        return EcoFramer.readings(source).anyMatch(Reading::inCtdLine);
    }

    @Override
    public Map<String, String> describe(Source source, InputStream bytes) throws IOException {
        Census census = new Census();
        EcoFramer.open(source, EcoSettings.read(Settings.none()), EcoFramer.Fit.ANY, census)
                .read(bytes);
        Map<String, String> facts = new LinkedHashMap<>();
        EcoFramer.readings(source)
                .findFirst()
                .ifPresent(reading -> facts.put("columns", Integer.toString(reading.columns())));
        facts.putAll(census.facts());
        return facts;
    }

    @Override
    public boolean recognisesCalibration(Attachment file) {
        return Calibration.recognises(file);
    }

    @Override
    public Map<String, String> describeCalibration(List<Attachment> files) {
        Calibration calibration = Calibration.read(files.get(0));
        Map<String, String> facts = calibration.facts();
        for (Calibration.Channel channel : calibration.channels()) {
            facts.put(
                    channel.kind().quantity.name()
                            + (channel.kind() == Kind.SCATTERING ? " at " + Decimals.format(channel.nm()) + " nm" : ""),
                    "scale " + Decimals.format(channel.scale()) + ", dark " + Decimals.format(channel.dark()));
        }
        return facts;
    }
}
