package org.photic.instruments.backscatter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.ProductBuilder;

/** What any backscattering meter's calibration says of itself. */
public interface MeterCalibration {
    Attachment file();

    String model();

    /** Empty if the file states none. */
    String serial();

    OptionalLong date();

    /** Starts a product that says which meter and calibration it is of. */
    default ProductBuilder product(String title) {
        return new ProductBuilder()
                .attribute("title", title)
                .attribute("instrument_model", model())
                .attribute("serial_number", serial().isEmpty() ? "unknown" : serial())
                .files(List.of(file()));
    }

    /** The first facts of its description, by name, to which more can be added. */
    default Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("model", model());
        facts.put("serial", serial());
        date().ifPresent(date -> facts.put("date", Timestamps.formatDate(date)));
        return facts;
    }
}
