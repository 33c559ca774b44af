package org.photic.instruments.eco;

import java.util.Optional;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.LoggerLine;
import org.photic.model.RawBody;

/** An ECO sends a line for each sample, from the moment that it has power. */
final class EcoProtocol implements Protocol {
    @Override
    public int baud() {
        return 19_200;
    }

    @Override
    public byte[] sent(RawBody.Frame frame) {
        return Protocol.asLine(frame.bytes());
    }

    @Override
    public byte[] logged(RawBody.Frame frame) {
        return LoggerLine.stamped(frame.time(), sent(frame));
    }

    @Override
    public Optional<Framer> framer(Source source, Pieces pieces) {
        return Optional.of(EcoFramer.open(source, EcoSettings.read(Settings.none()), EcoFramer.Fit.ANY, pieces));
    }

    @Override
    public byte[] sent(RawBody.Stray damage) {
        return Protocol.asLine(damage.bytes());
    }
}
