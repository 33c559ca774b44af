package org.photic.instruments.satlantic.context;

import java.util.Optional;
import org.photic.instruments.satlantic.definition.Sensor;
import org.photic.instruments.stage.QcLimits;

/**
 * One optical sensor, as it is deployed.
 *
 * @param id names its settings, such as {@code ed}, or {@code ed_0238} where there are several
 * @param kind what it counts as on the grid
 * @param toSurface in m, below the top of its profiler or else below the waterline
 * @param toPressure in m, from it down to the pressure port
 * @param dark its channels in its dark file
 */
public record Head(
        String id,
        Sensor sensor,
        Sensor.Kind kind,
        Role role,
        boolean wet,
        double toSurface,
        double toPressure,
        DarkMethod darkMethod,
        Optional<Sensor> dark,
        QcLimits limits) {}
