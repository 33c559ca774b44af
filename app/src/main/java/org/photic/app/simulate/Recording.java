package org.photic.app.simulate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.photic.agent.Deployed;
import org.photic.agent.InstrumentSpec;
import org.photic.agent.Report;
import org.photic.instruments.family.Census;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Protocol;
import org.photic.instruments.family.Source;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/**
 * A raw file as the instrument sent it: its frames without a logger's stamps, at their own pace, and its damage.
 *
 * @param framers makes the file's framer
 */
public record Recording(Path file, Protocol protocol, BiFunction<Source, Pieces, Framer> framers) implements Script {

    /** Empty if the family's frames cannot be found without a calibration, and none is given. */
    public static Optional<Recording> of(Path file, Family family, List<Path> calibrations, Report report) {
        Protocol protocol = family.protocol();
        if (calibrations.isEmpty()) {
            return protocol.framer(Source.of(file), new Census())
                    .map(found -> new Recording(
                            file,
                            protocol,
                            (source, pieces) -> protocol.framer(source, pieces).orElseThrow()));
        }
        InstrumentSpec spec = InstrumentSpec.of(family.type(), family, List.of(), calibrations, Map.of());
        return Optional.of(new Recording(
                file,
                protocol,
                Deployed.of(spec, Double.NaN, Double.NaN, report).instrument()::framer));
    }

    @Override
    public void play(Predicate<Transmission> listener) {
        Pace pace = new Pace(listener);
        Framer framer = framers.apply(Source.of(file), pace);
        byte[] chunk = new byte[Source.HEAD_BYTES];
        try (InputStream bytes = Files.newInputStream(file)) {
            for (int count = bytes.read(chunk); count >= 0 && pace.wanted; count = bytes.read(chunk)) {
                framer.feed(chunk, 0, count);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
        framer.finish();
        if (pace.last == null) {
            throw new BadInputException(file + " holds no frame of this type.");
        }
    }

    private final class Pace implements Pieces {
        private final Predicate<Transmission> listener;
        private RawBody.@Nullable Frame last;
        private long time;
        private boolean wanted = true;

        Pace(Predicate<Transmission> listener) {
            this.listener = listener;
        }

        @Override
        public void add(RawBody.Piece piece) {
            if (piece instanceof RawBody.Frame frame) {
                time += last == null ? 0 : Math.max(0, frame.time() - last.time());
                last = frame;
                wanted = wanted && listener.test(new Transmission(time, protocol.sent(frame)));
            } else if (piece instanceof RawBody.Stray stray && stray.damage()) {
                wanted = wanted && listener.test(new Transmission(time, protocol.sent(stray)));
            }
        }

        @Override
        public void warn(String aboutDatesThatAreNotSent) {}
    }
}
