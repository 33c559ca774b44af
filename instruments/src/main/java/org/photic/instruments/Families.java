package org.photic.instruments;

import java.util.List;
import java.util.Optional;
import org.photic.instruments.acs.AcsFamily;
import org.photic.instruments.ctd.CtdFamily;
import org.photic.instruments.eco.EcoFamily;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Source;
import org.photic.instruments.hydroscat.HydroScatFamily;
import org.photic.instruments.satlantic.SatlanticFamily;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** The instrument families that Photic knows. */
public final class Families {
    /** In the order in which they are tried on an unknown file: those with the surest signs first. */
    private static final List<Family> ALL =
            List.of(new SatlanticFamily(), new AcsFamily(), new HydroScatFamily(), new EcoFamily(), new CtdFamily());

    private Families() {}

    public static List<Family> all() {
        return ALL;
    }

    public static List<String> types() {
        return ALL.stream().map(Family::type).toList();
    }

    public static Optional<Family> named(String type) {
        return ALL.stream()
                .filter(family -> family.type().equalsIgnoreCase(type))
                .findFirst();
    }

    public static Family of(RawBody.Setup setup) {
        return named(setup.type())
                .orElseThrow(
                        () -> new BadInputException("this Photic knows no instrument of type '" + setup.type() + "'"));
    }

    public static Optional<Family> ofRaw(Source source) {
        return ALL.stream().filter(family -> family.recognises(source)).findFirst();
    }

    public static Optional<Family> ofCalibration(Attachment file) {
        return ALL.stream().filter(family -> family.recognisesCalibration(file)).findFirst();
    }
}
