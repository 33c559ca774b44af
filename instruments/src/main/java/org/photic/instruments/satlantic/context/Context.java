package org.photic.instruments.satlantic.context;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.model.Attachment;
import org.photic.optics.backscatter.Morel1974;

/**
 * The instruments of a deployment, under one set of calibrations.
 *
 * @param toPressure in m, from the top of the profiler down to its pressure port; 0 if it was tared in the water
 * @param doubts what the user should be warned of, by the tag whose frames it concerns
 */
public record Context(
        List<Device> devices,
        Decoder decoder,
        double toPressure,
        Morel1974.Medium medium,
        Optional<Attachment> contextFile,
        Map<String, List<String>> doubts) {}
