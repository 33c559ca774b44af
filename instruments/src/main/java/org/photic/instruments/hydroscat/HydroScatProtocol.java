package org.photic.instruments.hydroscat;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.family.Source;
import org.photic.instruments.text.LoggerLine;
import org.photic.model.RawBody;

/** A HydroScat samples between START and STOP. Its commands take no account of case, and end with CR. */
final class HydroScatProtocol implements Protocol {
    private static final Pattern ERASES = Pattern.compile("CLEAR\\s*(RAM|LOG)", Pattern.CASE_INSENSITIVE);

    @Override
    public int baud() {
        return 9600;
    }

    /** The maker asks for three seconds in which to warm up. */
    @Override
    public String start() {
        return "START,3\r";
    }

    @Override
    public String stop() {
        return "STOP\r";
    }

    @Override
    public Optional<String> objectionTo(String command) {
        return ERASES.matcher(command).find()
                ? Optional.of("it would erase the log inside the HydroScat")
                : Optional.empty();
    }

    @Override
    public byte[] sent(RawBody.Frame frame) {
        return Protocol.asLine(frame.bytes());
    }

    /** A packet that was dated by something else than its own clock needs a logger's stamp to keep that time. */
    @Override
    public byte[] logged(RawBody.Frame frame) {
        return Packet.of(frame.bytes()).time() == frame.time()
                ? sent(frame)
                : LoggerLine.stamped(frame.time(), sent(frame));
    }

    @Override
    public Optional<Framer> framer(Source source, Pieces pieces) {
        return Optional.of(HydroScatFramer.open(source, 0, List.of(), pieces));
    }

    @Override
    public byte[] sent(RawBody.Stray damage) {
        return Protocol.asLine(damage.bytes());
    }
}
