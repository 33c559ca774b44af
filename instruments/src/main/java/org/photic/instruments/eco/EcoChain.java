package org.photic.instruments.eco;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.photic.instruments.backscatter.BackscatterChain;
import org.photic.instruments.backscatter.History;
import org.photic.instruments.family.Output;
import org.photic.instruments.state.State;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** Decodes and calibrates; the rest is as for any backscattering meter. */
final class EcoChain extends BackscatterChain<Calibration, Calibrated> {

    private final boolean verifyWavelengths;

    EcoChain(History<Calibration> calibrations, EcoSettings settings, State state, Output output) {

        super(calibrations, one -> new Calibrated(one, settings), settings.shared(), state, output);

        verifyWavelengths = settings.verifyWavelengths();
    }

    @Override
    public void accept(RawBody.Frame frame) {
        Reading reading = Reading.parse(new String(frame.bytes(), UTF_8))
                .orElseThrow(() -> new BadInputException("line that is garbled"));
        int index = calibrations.indexAt(frame.time(), any -> true);
        calibrations.get(index).misfit(reading, verifyWavelengths).ifPresent(cause -> {
            throw new BadInputException(cause);
        });
        Calibrated meter = meters.get(index);
        add(index, meter.of(frame.time(), reading), () -> meter.counts().of(frame.time(), reading));
    }
}
