package org.photic.instruments.satlantic.simulation;

import java.util.List;
import java.util.SplittableRandom;
import org.photic.instruments.satlantic.definition.DefinitionText;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.Fit;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.satlantic.frame.Encoder;
import org.photic.instruments.simulation.Simulator;

/** A spectrometer with a shutter, like a HyperOCR, whose range just takes the light at the surface. */
final class SimulatedHead {
    private static final double FIRST_NM = 380;
    private static final double LAST_NM = 790;
    private static final double DARK_COUNTS = 900;
    private static final double FULL_COUNTS = 40_000;
    private static final double NOISE_COUNTS = 1;
    private static final double EXPOSURE_MS = 16;

    private final Sensor.Kind kind;
    private final double toSurface;
    private final boolean wet;
    private final InstrumentFile light;
    private final InstrumentFile dark;

    /** {@code models} are those of the light and the dark frames. Each serial has slightly other wavelengths. */
    SimulatedHead(Sensor.Kind kind, List<String> models, int serial, double toSurface, int channels) {
        this.kind = kind;
        this.toSurface = toSurface;
        wet = kind == Sensor.Kind.ED || kind == Sensor.Kind.LU || kind == Sensor.Kind.LS;
        light = file(models.get(0), serial, channels);
        dark = file(models.get(1), serial, channels);
    }

    private InstrumentFile file(String model, int serial, int channels) {
        DefinitionText text = DefinitionText.fixed(model, Integer.toString(serial))
                .line("# Simulated: no real instrument has this calibration.")
                .field("INTTIME " + kind, "sec", "2 BU", Fit.POLYU, 0, 0.001);
        double immersion = kind.isRadiance() ? 1.74 : 1.36;
        for (int i = 0; i < channels; i++) {
            double nm = Math.round(100 * (FIRST_NM + (LAST_NM - FIRST_NM) * i / (channels - 1) + 0.3 * (serial % 10)))
                    / 100.0;
            double slope = (float) (LightField.seen(kind, nm, 0) / FULL_COUNTS / (wet ? immersion : 1));
            text.field(
                    kind + " " + nm,
                    kind.isRadiance() ? "uW/cm^2/nm/sr" : "uW/cm^2/nm",
                    "2 BU",
                    Fit.OPTIC3,
                    DARK_COUNTS - 50,
                    slope,
                    immersion,
                    EXPOSURE_MS / 1000);
        }
        return text.field("TIMER NONE", "sec", "10 AF", Fit.COUNT).checksum().read(model + serial + ".cal");
    }

    double toSurface() {
        return toSurface;
    }

    List<InstrumentFile> files() {
        return List.of(light, dark);
    }

    /** A frame of this head, with the platform's top at a depth in m. */
    byte[] frame(Simulator.Moment moment, double top, boolean shutterClosed) {
        SplittableRandom noise =
                new SplittableRandom(moment.seed() * 31 + light.tag().hashCode() + (shutterClosed ? 1 : 0));
        return Encoder.encode(shutterClosed ? dark : light, (Field field) -> switch (field.type()) {
            case "INTTIME" -> EXPOSURE_MS;
            case "TIMER" -> SatlanticSimulator.timer(moment);
            default -> {
                double[] a = field.coefficients();
                double seen = shutterClosed
                        ? 0
                        : LightField.seen(kind, Double.parseDouble(field.id()), top + toSurface)
                                / (1 + moment.disturbance());
                yield Math.min(
                        65_535,
                        DARK_COUNTS + seen / (a[1] * (wet ? a[2] : 1)) + NOISE_COUNTS * noise.nextDouble(-1, 1));
            }
        });
    }
}
