package org.photic.instruments.satlantic.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.photic.instruments.satlantic.definition.Field;

/** The fields beside the optics whose meaning is known, and what is worked out from them. */
public enum Ancillary {
    PRESSURE("PRES(S|SURE)?( .*)?", "Pressure", "m", "PRES"),
    TILT_X("TILT X", "Tilt about the x axis", "degree", "TILT"),
    TILT_Y("TILT Y", "Tilt about the y axis", "degree", "TILT"),
    PITCH("PITCH( .*)?", "Pitch", "degree", "PITCH"),
    ROLL("ROLL( .*)?", "Roll", "degree", "ROLL"),
    TILT("", "Angle from the vertical", "degree", "ABS_TILT"),
    VELOCITY("", "Speed of descent", "m s-1", "VELOCITY"),
    TEMPERATURE("(T|TEMP)[ _]W(ATER)?", "Water temperature (ITS-90)", "degree_Celsius", "T"),
    CONDUCTIVITY("COND( .*)?", "Conductivity", "mS cm-1", "COND"),
    FLUORESCENCE("FLUOR( .*)?", "Chlorophyll fluorescence", "ug L-1", "FLUOR"),
    COMPASS("COMP( .*)?", "Heading by the compass", "degree", "COMP"),
    HEADING("HEADING( SAS.*)?", "True heading of the radiometers", "degree", "HEADING"),
    COURSE("COURSE( .*)?", "Course over the ground", "degree", "COURSE"),
    SPEED("SPEED", "Speed over the ground", "knot", "SPEED"),
    LATITUDE("LATPOS", "Latitude", "degrees_north", "LATPOS"),
    LONGITUDE("LONPOS", "Longitude", "degrees_east", "LONPOS"),
    SUN_AZIMUTH("AZIMUTH SUN|SUNAZIMUTH", "Azimuth of the sun, as logged", "degree", "AZIMUTH"),
    SUN_ELEVATION("ELEVATION SUN", "Elevation of the sun, as logged", "degree", "ELEVATION"),
    TIMER("TIMER", "Time since power-up", "s", "TIMER"),
    SAMPLE_DELAY("SAMPLE DELAY|DELAY SAMPLE", "Delay of the sample after its timer", "s", "SAMPLE"),
    INTEGRATION_TIME("INTTIME( .*)?", "Integration time", "s", "INTTIME"),
    SPECTROMETER_TEMPERATURE("SPECTEMP|TEMP_SPEC", "Temperature of the spectrometer", "degree_Celsius", "SPECTEMP"),
    FRAME_COUNTER("FRAME( COUNTER)?", "Frame counter", "1", "FRAMECOUNTER");

    private final Pattern fieldNames;
    private final String description;
    private final String units;
    private final String table;

    Ancillary(String fieldNames, String description, String units, String table) {
        this.fieldNames = Pattern.compile(fieldNames);
        this.description = description;
        this.units = units;
        this.table = table;
    }

    public static Optional<Ancillary> of(Field field) {
        String name = field.name();
        return Stream.of(values())
                .filter(known -> known.fieldNames.matcher(name).matches())
                .findFirst();
    }

    public Label label() {
        return label(units);
    }

    public Label label(String otherUnits) {
        return new Label(name().toLowerCase(Locale.ROOT), description, otherUnits, table);
    }

    /** Whether it says something of the sea or the platform, and not just of the frame. */
    public boolean isBinned() {
        return compareTo(TIMER) < 0;
    }

    boolean isAngle() {
        return this == COMPASS || this == HEADING || this == COURSE || this == SUN_AZIMUTH || this == LONGITUDE;
    }

    /** An angle within its usual turn. */
    public double wrap(double degrees) {
        return this == LONGITUDE ? Math.IEEEremainder(degrees, 360) : degrees - 360 * Math.floor(degrees / 360);
    }
}
