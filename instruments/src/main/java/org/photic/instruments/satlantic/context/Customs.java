package org.photic.instruments.satlantic.context;

import java.util.List;
import java.util.Set;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Sensor;

/** What Satlantic's tags and types say of an instrument, where the user says nothing. */
final class Customs {
    private static final Set<String> REFERENCES_IN_AIR = Set.of("HSE", "MVD", "REF");

    /** The whole set-up, where the files cannot tell it. */
    enum Deployment {
        AUTO,
        PROFILER,
        BUOY,
        SAS,
        CHAIN
    }

    private final Deployment deployment;

    Customs(Deployment given, List<InstrumentFile> files) {
        boolean aboveWater = files.stream()
                .flatMap(file -> file.sensors().stream())
                .anyMatch(sensor -> sensor.kind() == Sensor.Kind.LT);
        boolean inWater = files.stream()
                .flatMap(file -> file.sensors().stream())
                .anyMatch(sensor -> sensor.kind() == Sensor.Kind.LU || sensor.kind() == Sensor.Kind.ED);
        deployment = given == Deployment.AUTO && aboveWater && !inWater ? Deployment.SAS : given;
    }

    Role role(InstrumentFile file, Sensor.Kind kind) {
        if (deployment == Deployment.SAS || file.model().equals("MRF")) {
            return Role.SAS;
        }
        return switch (kind) {
            case LT, LI -> Role.SAS;
            case ES, EF, EV, LS -> Role.REFERENCE;
            case ED, EU, LU, LD ->
                file.model().equals("HST") || REFERENCES_IN_AIR.contains(file.model()) ? Role.REFERENCE : inWater(file);
        };
    }

    /** Of a file without optics. A GPS or the like stays at the surface. */
    Role role(InstrumentFile file) {
        if (deployment == Deployment.SAS) {
            return Role.SAS;
        }
        boolean submerged = file.model().equals("MPR")
                || file.fields().stream()
                        .map(Field::type)
                        .anyMatch(type -> type.matches("(PRES|BETA|FLUOR|CHL|COND|TRANS).*"));
        return submerged ? inWater(file) : Role.REFERENCE;
    }

    private Role inWater(InstrumentFile file) {
        if (deployment == Deployment.BUOY) {
            return Role.REFERENCE;
        }
        return deployment == Deployment.CHAIN || file.model().equals("TAC") ? Role.CHAIN : Role.PROFILER;
    }

    /** {@code kind} is what the sensor counts as in its role. */
    static boolean isWet(InstrumentFile file, Sensor.Kind kind, Role role) {
        return role != Role.SAS
                && kind != Sensor.Kind.ES
                && kind != Sensor.Kind.EF
                && !REFERENCES_IN_AIR.contains(file.model());
    }
}
