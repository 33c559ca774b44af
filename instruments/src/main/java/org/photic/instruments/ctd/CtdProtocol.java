package org.photic.instruments.ctd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.LoggerLine;
import org.photic.model.RawBody;
import org.photic.optics.water.Seawater;

/** A CTD sends a line of decimals for each sample. */
final class CtdProtocol implements Protocol {

    @Override
    public int baud() {
        return 9600;
    }

    /** A row of a table becomes the line that a Sea-Bird would have sent. */
    @Override
    public byte[] sent(RawBody.Frame frame) {
        Columns columns = Columns.ofFormat(frame.format());
        String text = new String(frame.bytes(), UTF_8);
        if (columns.has(Field.TIME) || columns.has(Field.DATE)) {
            Columns.Reading row = columns.read(columns.split(text));
            double dbar = columns.dbar(row);
            text = columns.has(Field.CONDUCTIVITY)
                    ? CtdSimulator.line(frame.time(), row.temperature(), row.conductivity(), dbar)
                    : CtdSimulator.line(frame.time(), new Seawater(row.temperature(), row.salinity()), dbar);
        }
        return (text + "\r\n").getBytes(UTF_8);
    }

    @Override
    public byte[] logged(RawBody.Frame frame) {
        return LoggerLine.stamped(frame.time(), sent(frame));
    }

    @Override
    public Optional<Framer> framer(Source source, Pieces pieces) {
        return Optional.of(CtdFramer.open(source, CtdSettings.read(Settings.none()), pieces));
    }

    @Override
    public byte[] sent(RawBody.Stray damage) {
        return Protocol.asLine(damage.bytes());
    }
}
