package org.photic.instruments.hydroscat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.photic.instruments.backscatter.BackscatterChain;
import org.photic.instruments.backscatter.History;
import org.photic.instruments.family.Output;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;
import org.photic.optics.laboratory.PlaqueCurve;

/** Decodes and calibrates; the rest is as for any backscattering meter. A packet's format is the serial of its file. */
final class HydroScatChain extends BackscatterChain<Calibration, Calibrated> {
    private static final Codec<Double> VOLTS = Codec.of(DataOutput::writeDouble, DataInput::readDouble);

    private final HydroScatSettings settings;
    private final Output output;
    private final Housekeeping housekeeping = new Housekeeping();
    private final Cell<Double> supply;

    HydroScatChain(History<Calibration> calibrations, HydroScatSettings settings, State state, Output output) {

        super(calibrations, one -> new Calibrated(one, settings), settings.shared(), state, output);

        this.settings = settings;
        this.output = output;
        supply = state.cell("supply", VOLTS, Double.NaN);
    }

    @Override
    public void accept(RawBody.Frame frame) {
        DatColumns.ofFormat(frame.format())
                .ifPresentOrElse(columns -> acceptRow(frame, columns), () -> acceptPacket(frame));
    }

    private void acceptRow(RawBody.Frame frame, DatColumns columns) {
        int index = calibrations.indexAt(frame.time(), columns::fits);
        if (index < 0) {
            throw new BadInputException("row of a .dat file whose channels no calibration has; give that meter's");
        }
        add(index, meters.get(index).of(frame.time(), columns.read(new String(frame.bytes(), UTF_8))));
    }

    private void acceptPacket(RawBody.Frame frame) {
        Packet packet = Packet.checked(frame.bytes());
        if (packet.isHousekeeping()) {
            supply.set(Arrays.stream(packet.volts()).max().orElseThrow());
            if (settings.housekeeping()) {
                output.emit(housekeeping.product, housekeeping.of(frame.time(), packet));
            }
            return;
        }
        int index = calibrations.indexAt(frame.time(), one -> one.isFor(frame.format()) && one.fits(packet));
        if (index < 0) {
            throw new BadInputException(
                    "packet with " + packet.slots() + " channels, which no calibration fits; give that meter's");
        }
        Calibrated meter = meters.get(index);
        add(
                index,
                meter.of(frame.time(), packet, supply.get()),
                () -> meter.counts().of(frame.time(), packet));
    }

    @Override
    protected List<String> cautions(Calibration calibration) {
        List<String> cautions = new ArrayList<>();
        if (settings.sigma().method() != Sigma.Method.NONE
                && calibration.scattering().stream()
                        .anyMatch(channel -> Double.isNaN(settings.sigma().exponentOf(channel)))) {
            cautions.add(calibration.file().name()
                    + " lacks SigmaExp, so backscattering is not corrected, and is flagged suspect. "
                    + "Set sigma_exp; known calibrations have 0.135 to 0.16.");
        }
        if (calibration.scattering().stream()
                .anyMatch(channel -> channel.reflectivity() == PlaqueCurve.OLD_REFLECTIVITY)) {
            cautions.add(calibration.file().name()
                    + " was made with the old plaque reflectivity of 0.98, so beta is 11 % low. "
                    + "Convert it with: photic lab hydroscat merge --convert-rho");
        }
        return cautions;
    }

    @Override
    public void finish() {
        super.finish();
        output.end(housekeeping.product);
    }
}
