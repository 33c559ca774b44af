package org.photic.instruments.ctd;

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
import org.photic.instruments.settings.Settings;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.stage.WaterSettings;
import org.photic.instruments.state.State;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.model.BadInputException;

/** Any CTD that gives calibrated decimal values. */
public final class CtdFamily implements Family {
    @Override
    public String type() {
        return "ctd";
    }

    @Override
    public Optional<String> partnerSetting() {
        return Optional.of(WaterSettings.FROM);
    }

    @Override
    public Instrument configure(Configuration configuration) {
        if (!configuration.calibrations().isEmpty()) {
            throw new BadInputException("A CTD's lines are calibrated already, so it has no use for "
                    + configuration.calibrations().get(0).file().name() + ".");
        }
        return new Ctd(CtdSettings.read(configuration.settings()), configuration.latitude());
    }

    private record Ctd(CtdSettings settings, double latitude) implements Instrument {
        @Override
        public Framer framer(Source source, Pieces pieces) {
            return CtdFramer.open(source, settings, pieces);
        }

        @Override
        public Chain chain(State state, Output output) {
            return new CtdChain(settings, latitude, state, output);
        }

        @Override
        public boolean sortsByTime() {
            return true;
        }
    }

    @Override
    public Protocol protocol() {
        return new CtdProtocol();
    }

    @Override
    public Simulator simulator(Simulator.Mount mount) {
        return new CtdSimulator();
    }

    @Override
    public boolean recognises(Source source) {
        List<Line> head = Text.lines(source.head());
        try {
            return Table.find(source.name(), head, defaults()).isPresent() || SeaBirdLines.recognises(head);
        } catch (BadInputException incompleteHeader) {
            // Reading it as a CTD's gives the message that names the missing column.
            return true;
        }
    }

    @Override
    public Map<String, String> describe(Source source, InputStream bytes) throws IOException {
        Census census = new Census();
        CtdFramer.open(source, defaults(), census).read(bytes);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("layout", CtdFramer.layout(source, defaults()).description());
        facts.putAll(census.facts());
        return facts;
    }

    private static CtdSettings defaults() {
        return CtdSettings.read(Settings.none());
    }
}
