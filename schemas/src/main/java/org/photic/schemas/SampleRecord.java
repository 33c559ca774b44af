package org.photic.schemas;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;

/**
 * A sample as a product topic holds it: its variables by name, the empty ones left out.
 *
 * @param series the id of its series, which is the key of an entry in the catalog
 * @param row its place in the series, from 0
 */
public record SampleRecord(
        String platform,
        String instrument,
        String series,
        long row,
        long time,
        Map<String, double[]> values,
        Map<String, byte[]> flags) {

    public static SampleRecord of(Series series, long row, Sample sample) {
        Map<String, double[]> values = new LinkedHashMap<>(2 * sample.values().length);
        Map<String, byte[]> flags = new LinkedHashMap<>(2 * sample.flags().length);
        for (Variable variable : series.product().variables()) {
            if (variable.isMeasurement()) {
                if (sample.values(variable).length > 0) {
                    values.put(variable.name(), sample.values(variable));
                }
            } else if (sample.flags(variable).length > 0) {
                flags.put(variable.name(), sample.flags(variable));
            }
        }
        Series.Origin origin = series.origin();
        return new SampleRecord(origin.platform(), origin.instrument(), series.id(), row, sample.time(), values, flags);
    }

    /**
     * Puts each variable in its slot.
     *
     * @throws UndecodableException if the product lacks one of the variables, or gives it another width
     */
    public Sample toSample(Product product) {
        Sample sample = product.newSample(time);
        int placed = 0;
        for (Variable variable : product.variables()) {
            double[] numbers = variable.isMeasurement() ? values.get(variable.name()) : null;
            byte[] codes = variable.isMeasurement() ? null : flags.get(variable.name());
            if (numbers != null) {
                checkWidth(variable, numbers.length);
                sample.setValues(variable, numbers);
                placed++;
            } else if (codes != null) {
                checkWidth(variable, codes.length);
                sample.setFlags(variable, codes);
                placed++;
            }
        }
        if (placed < values.size() + flags.size()) {
            throw misfit("holds " + undeclaredIn(product) + ", which its product does not declare");
        }
        return sample;
    }

    private void checkWidth(Variable variable, int width) {
        if (width != variable.width()) {
            throw misfit("has " + width + " numbers for " + variable.name() + ", but its product declares "
                    + variable.width());
        }
    }

    private String undeclaredIn(Product product) {
        Set<String> measurements = new TreeSet<>(values.keySet());
        Set<String> codes = new TreeSet<>(flags.keySet());
        for (Variable variable : product.variables()) {
            (variable.isMeasurement() ? measurements : codes).remove(variable.name());
        }
        return Stream.concat(measurements.stream(), codes.stream()).collect(joining(", "));
    }

    private UndecodableException misfit(String fault) {
        return new UndecodableException("Row " + row + " of series " + series + " " + fault + ".");
    }
}
