package org.photic.instruments.family;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.Attachment;

/** A kind of instrument, as named by {@code type} in a deployment file. */
public interface Family {
    String type();

    /**
     * Reads the settings and calibrations, and checks them.
     *
     * @throws BadInputException if they cannot be used
     */
    Instrument configure(Configuration configuration);

    /** How it talks on a link. */
    Protocol protocol();

    Simulator simulator(Simulator.Mount mount);

    /** Whether the start of a raw file looks like this family's. */
    boolean recognises(Source source);

    /** Tells apart the raw files of two instruments of this family, where their bytes say which is which. */
    default String unit(Source source) {
        return "";
    }

    /** Whether another family's raw file also holds this one's readings, as a CTD's line does for a meter wired to it. */
    default boolean ridesIn(Source source) {
        return false;
    }

    /** The setting by which other instruments name one of this family as their partner. Loose files get it unasked. */
    default Optional<String> partnerSetting() {
        return Optional.empty();
    }

    /** Facts about a raw file that need no calibration, by name. */
    Map<String, String> describe(Source source, InputStream bytes) throws IOException;

    /** Whether a file is meant as one of this family's calibrations, usable or not. */
    default boolean recognisesCalibration(Attachment file) {
        return false;
    }

    /** The calibration that a raw file carries in itself, which serves if the user gives none. */
    default Optional<Attachment> calibrationIn(Source source, InputStream bytes) throws IOException {
        return Optional.empty();
    }

    /** The names of the files beside a calibration that are part of it. */
    default List<String> companions(Attachment calibration) {
        return List.of();
    }

    /**
     * Facts about a calibration, which is followed by its companions, by name.
     *
     * @throws BadInputException if it cannot be used
     */
    default Map<String, String> describeCalibration(List<Attachment> files) {
        return Map.of();
    }
}
