package org.photic.instruments.acs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Sample;
import org.photic.model.Variable;

/** L0: a packet's counts. Of the calibration it takes only the wavelengths. */
final class Decoded {
    final Product product;

    /** In the packet's order. */
    private final List<Variable> spectra;

    /** In the order of {@link Packet.Housekeeping}. */
    private final List<Variable> housekeeping;

    private final Variable elapsed;

    Decoded(Calibration calibration) {
        ProductBuilder builder = Spectra.product("ac-s counts", calibration);
        Axis a = Spectra.absorptionAxis(calibration);
        Axis c = Spectra.attenuationAxis(calibration);
        spectra = List.of(
                builder.measurement(Quantity.counts("c_reference", "the attenuation tube's reference"), c),
                builder.measurement(Quantity.counts("a_reference", "the absorption tube's reference"), a),
                builder.measurement(Quantity.counts("c_signal", "the attenuation tube's signal"), c),
                builder.measurement(Quantity.counts("a_signal", "the absorption tube's signal"), a));
        housekeeping = Stream.of(
                        Quantity.counts("a_reference_dark", "the absorption tube's reference, dark"),
                        Quantity.counts("pressure", "the pressure sensor"),
                        Quantity.counts("a_signal_dark", "the absorption tube's signal, dark"),
                        Quantity.counts("external_temperature", "the thermistor at the housing"),
                        Quantity.counts("internal_temperature", "the thermistor inside"),
                        Quantity.counts("c_reference_dark", "the attenuation tube's reference, dark"),
                        Quantity.counts("c_signal_dark", "the attenuation tube's signal, dark"))
                .map(builder::measurement)
                .toList();
        elapsed = builder.measurement(Calibrated.ELAPSED);
        product = builder.build(Level.L0);
    }

    Sample of(long time, Packet packet) {
        Sample sample = product.newSample(time);
        for (int place = 0; place < spectra.size(); place++) {
            int shift = Long.SIZE - Short.SIZE * (place + 1);
            double[] counts = new double[packet.wavelengths()];
            Arrays.setAll(counts, i -> (int) (packet.counts(i) >>> shift) & 0xFFFF);
            sample.setValues(spectra.get(place), counts);
        }
        int[] words = packet.housekeeping().words();
        for (int i = 0; i < words.length; i++) {
            sample.setValue(housekeeping.get(i), words[i]);
        }
        sample.setValue(elapsed, (double) packet.elapsed());
        return sample;
    }
}
