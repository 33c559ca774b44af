package org.photic.instruments.eco;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleToLongFunction;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.instruments.stage.WaterSettings;
import org.photic.model.Attachment;
import org.photic.optics.backscatter.WaterModel;
import org.photic.optics.backscatter.Zhang2009;

/** A simulated ECO triplet, with scattering at 700 nm, chlorophyll and CDOM: its device file, and its lines. */
final class EcoSimulator implements Simulator {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("MM/dd/uu\tHH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final double NM = 700;
    private static final double BETA_SCALE = 2e-6;
    private static final double CHLOROPHYLL_SCALE = 0.012;
    private static final double CDOM_SCALE = 0.09;
    private static final int DARK = 50;
    private static final int FULL_SCALE = 4130;
    private static final Calibration.Geometry GEOMETRY = Calibration.Geometry.THREE_CHANNELS;

    private final WaterModel model = new Zhang2009(NM, GEOMETRY.degrees(), GEOMETRY.depolarization());

    @Override
    public long interval() {
        return 1000;
    }

    @Override
    public List<Attachment> calibrations() {
        return List.of(Attachment.of("simulated-eco.dev", deviceFile().getBytes(US_ASCII)));
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(WaterSettings.FROM, "ctd");
    }

    private static String deviceFile() {
        return String.join(
                "\r\n",
                "ECO BBFL2W-1",
                "Created on: 01/01/00",
                ": Simulated: no such instrument exists",
                "Columns=9",
                "Date=1",
                "Time=2",
                "N/U=3",
                "lambda=4\t" + BETA_SCALE + "\t" + DARK + "\t700\t700",
                "N/U=5",
                "CHL=6\t" + CHLOROPHYLL_SCALE + "\t" + DARK,
                "N/U=7",
                "CDOM=8\t" + CDOM_SCALE + "\t" + DARK,
                "N/U=9",
                "");
    }

    /** A bubble or fouling scatters, and may fluoresce. */
    @Override
    public byte[] frame(Moment moment) {
        Sea sea = moment.sea();
        Random random = new Random(moment.seed());
        DoubleToLongFunction counts = signal ->
                Math.min(FULL_SCALE, Math.round(DARK + signal * (1 + moment.disturbance()) + random.nextGaussian()));
        double beta = model.of(sea.water()).beta() + sea.backscattering(NM) / (2 * Math.PI * GEOMETRY.chi());
        double cdom = 1 + 0.8 * Math.max(0, 34 - sea.water().salinity());
        return String.format(
                        Locale.ROOT,
                        "%s\t700\t%d\t695\t%d\t460\t%d\t%d\r\n",
                        CLOCK.format(Instant.ofEpochMilli(moment.time())),
                        counts.applyAsLong(beta / BETA_SCALE),
                        counts.applyAsLong(sea.chlorophyll() / CHLOROPHYLL_SCALE),
                        counts.applyAsLong(cdom / CDOM_SCALE),
                        Math.round(590 - 3 * sea.water().celsius()))
                .getBytes(US_ASCII);
    }
}
