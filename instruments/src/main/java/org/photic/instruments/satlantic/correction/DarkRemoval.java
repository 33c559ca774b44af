package org.photic.instruments.satlantic.correction;

import java.util.List;
import org.photic.instruments.satlantic.calibration.Calibrator;
import org.photic.instruments.satlantic.context.DarkMethod;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.model.Sample;
import org.photic.optics.qc.Qartod;

/** Gives a station's light frames their spectra, less the darks of each head's method. */
final class DarkRemoval {
    private final Station station;
    private final Corrected levels;
    private final CorrectionSettings settings;
    private final List<Frame> darks;
    private final long origin;

    DarkRemoval(Station station, Decoder decoder, long origin) {
        this.station = station;
        this.origin = origin;
        levels = station.levels;
        settings = station.settings;
        darks = station.darks.decode(decoder);
    }

    /** There is a sample for each frame. */
    void fill(List<Frame> lights, List<Sample> samples) {
        for (Corrected.Channels head : levels.heads) {
            Spectra spectra = new Spectra(head, lights);
            DarkMethod method = head.source().head().darkMethod();
            if (method == DarkMethod.SHUTTER && !darks.isEmpty()) {
                spectra.fill(samples, shutterDarks(head));
            } else {
                spectra.fill(samples);
            }
            if (method == DarkMethod.BIN) {
                double[][] darkest = station.darkest.get().values().clone();
                darkest[head.index()] =
                        spectra.subtractDarkest(samples, settings.darks().bins(), darkest[head.index()]);
                station.darkest.set(new Sample(0, darkest, new byte[0][]));
            }
            warnOf(head, samples, method == DarkMethod.SHUTTER && darks.isEmpty());
        }
    }

    private ShutterDarks shutterDarks(Corrected.Channels head) {
        Calibrator ofDarks =
                levels.darks.orElseThrow().spectra().get(head.index()).calibrator();
        return new ShutterDarks(settings.darks(), ofDarks, darks, darkClock(station.darks), darkClock(station.lights));
    }

    /** Darks drift slowly, so the logger's clock, which lights and darks share, is good enough for them. */
    private double[] darkClock(Track track) {
        return settings.timeSource() == CorrectionSettings.TimeSource.PROSOFT
                ? FrameTimes.proSoftTimers(track)
                : FrameTimes.logged(track, origin);
    }

    private void warnOf(Corrected.Channels head, List<Sample> samples, boolean noDarks) {
        String sensor =
                head.source().label().name() + " (" + levels.device.file().tag() + ")";
        if (samples.stream().allMatch(sample -> sample.flag(head.dead()) == Qartod.FAIL)) {
            station.output.warn(
                    samples.get(0).time(),
                    "The sensor of " + sensor
                            + " is dead: all its counts are 0. Its frames are flagged, and no product is made from them.");
        } else if (noDarks) {
            station.output.warn(
                    samples.get(0).time(),
                    "Some frames of " + sensor
                            + " came with no shutter dark. They have the calibration's dark counts, and are flagged suspect.");
        }
    }
}
