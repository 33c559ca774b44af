package org.photic.instruments.satlantic.simulation;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.photic.instruments.satlantic.definition.DefinitionText;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.frame.Encoder;
import org.photic.instruments.satlantic.frame.LogTimes;
import org.photic.instruments.satlantic.log.LogHeader;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;

/** Simulated radiometers in the {@link LightField}. At each moment every one of them sends a frame. */
public final class SatlanticSimulator implements Simulator {
    private static final long INTERVAL = 500;
    private static final int USUAL_CHANNELS = 42;
    private static final int LIGHTS_A_DARK = 5;
    private static final double ATMOSPHERE = 10;
    private static final List<String> IN_AIR = List.of("HSE", "HED");
    private static final List<String> RADIANCE = List.of("HSL", "HLD");
    private static final List<String> ED = List.of("HPE", "PED");
    private static final List<String> LU = List.of("HPL", "PLD");

    /** What carries the radiometers. Each has Es. */
    public enum Platform {
        /** Ed on top, Lu 0.3 m below, and pressure, tilt and temperature. */
        PROFILER,
        /** Ls at 0.2 m. */
        BUOY,
        /** Ed at 1, 3 and 6 m, and Lu at 1 m. */
        CHAIN,
        /** Li and Lt. */
        SAS
    }

    private final Platform platform;
    private final Map<String, SimulatedHead> heads = new LinkedHashMap<>();
    private final Optional<InstrumentFile> ancillary;

    public SatlanticSimulator(Platform platform) {
        this(platform, USUAL_CHANNELS);
    }

    public SatlanticSimulator(Platform platform, int channels) {
        this.platform = platform;
        heads.put("es", new SimulatedHead(Sensor.Kind.ES, IN_AIR, 9003, 0, channels));
        switch (platform) {
            case PROFILER -> {
                heads.put("ed", new SimulatedHead(Sensor.Kind.ED, ED, 9001, 0, channels));
                heads.put("lu", new SimulatedHead(Sensor.Kind.LU, LU, 9000, 0.3, channels));
            }
            case BUOY -> heads.put("ls", new SimulatedHead(Sensor.Kind.LS, RADIANCE, 9000, 0.2, channels));
            case CHAIN -> {
                heads.put("ed_9011", new SimulatedHead(Sensor.Kind.ED, ED, 9011, 1, channels));
                heads.put("ed_9021", new SimulatedHead(Sensor.Kind.ED, ED, 9021, 3, channels));
                heads.put("ed_9031", new SimulatedHead(Sensor.Kind.ED, ED, 9031, 6, channels));
                heads.put("lu", new SimulatedHead(Sensor.Kind.LU, LU, 9000, 1, channels));
            }
            case SAS -> {
                heads.put("li", new SimulatedHead(Sensor.Kind.LI, RADIANCE, 9001, 0, channels));
                heads.put("lt", new SimulatedHead(Sensor.Kind.LT, RADIANCE, 9000, 0, channels));
            }
        }
        ancillary = platform == Platform.PROFILER ? Optional.of(ancillaryFile()) : Optional.empty();
    }

    private static InstrumentFile ancillaryFile() {
        return DefinitionText.fixed("MPR", "9000")
                .line("# Simulated: no real instrument has this calibration.")
                .field("PRES NONE", "m", "2 BU", Fit.POLYU, 0, 0.005)
                .field("TILT X", "deg", "2 BS", Fit.POLYU, 0, 0.01)
                .field("TILT Y", "deg", "2 BS", Fit.POLYU, 0, 0.01)
                .field("T W", "C", "4 BF", Fit.COUNT)
                .field("TIMER NONE", "sec", "10 AF", Fit.COUNT)
                .checksum()
                .read("MPR9000.cal");
    }

    /** The timer's ten characters hold a little over a hundred days. */
    static double timer(Moment moment) {
        return moment.elapsed() % 9_000_000_000L / 1000.0;
    }

    @Override
    public long interval() {
        return INTERVAL;
    }

    @Override
    public List<Attachment> calibrations() {
        return Stream.concat(heads.values().stream().flatMap(head -> head.files().stream()), ancillary.stream())
                .map(InstrumentFile::source)
                .toList();
    }

    @Override
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        heads.forEach((id, head) -> {
            if (head.toSurface() > 0) {
                settings.put(id + ".distance_to_surface", Decimals.format(head.toSurface()));
            }
        });
        ancillary.ifPresent(file -> settings.put("pressure_tare", Decimals.format(ATMOSPHERE)));
        return settings;
    }

    @Override
    public byte[] frame(Moment moment) {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        frames(moment).forEach(sent::writeBytes);
        return sent.toByteArray();
    }

    /** A log as SatView writes it, of so many ms. {@code depth} gives the profiler's in m for the seconds since its start. */
    public byte[] log(long start, long duration, DoubleUnaryOperator depth) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        log.writeBytes(LogHeader.block("COMMENT", "Simulated by Photic"));
        ancillary.ifPresent(file -> log.writeBytes(LogHeader.block("PRESSURE-TARE", Decimals.format(ATMOSPHERE))));
        for (long elapsed = 0; elapsed <= duration; elapsed += INTERVAL) {
            double metres = depth.applyAsDouble(elapsed / 1000.0);
            for (byte[] frame :
                    frames(new Moment(start + elapsed, elapsed, metres, Sea.at(start + elapsed, metres), 0, elapsed))) {
                log.writeBytes(frame);
                log.writeBytes(LogTimes.tag(start + elapsed));
            }
        }
        return log.toByteArray();
    }

    private List<byte[]> frames(Moment moment) {
        List<byte[]> frames = new ArrayList<>();
        ancillary.ifPresent(file -> frames.add(Encoder.encode(file, (Field field) -> switch (field.type()) {
            case "PRES" -> (moment.depth() + ATMOSPHERE) / field.coefficients()[1];
            case "TILT" -> 150 * StrictMath.sin(moment.elapsed() / 900.0 + field.index());
            case "T" -> moment.sea().water().celsius();
            default -> timer(moment);
        })));
        double top = platform == Platform.PROFILER ? moment.depth() : 0;
        for (SimulatedHead head : heads.values()) {
            frames.add(head.frame(moment, top, false));
            if (moment.elapsed() / INTERVAL % LIGHTS_A_DARK == 0) {
                frames.add(head.frame(moment, top, true));
            }
        }
        return frames;
    }
}
