package org.photic.instruments.satlantic.context;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.InstrumentFiles;
import org.photic.instruments.satlantic.definition.Ocr507;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;

/** The files that a user can give for an instrument: Satlantic's own, OOI's CSV, and ProSoft's context. */
public final class GivenFiles {
    private GivenFiles() {}

    public static boolean recognises(Attachment file) {
        return InstrumentFiles.recognises(file) || ProSoftContext.recognises(file) || Ocr507.recognises(file);
    }

    /** The instrument files that a ProSoft context names; none for other files. */
    public static List<String> companions(Attachment file) {
        return ProSoftContext.recognises(file)
                ? new ProSoftContext(file)
                        .entries().stream()
                                .map(entry -> entry.fileName().replaceAll(".*[/\\\\]", ""))
                                .toList()
                : List.of();
    }

    /** Facts about one file, by name. */
    public static Map<String, String> describe(Attachment file) {
        Map<String, String> facts = new LinkedHashMap<>();
        if (ProSoftContext.recognises(file)) {
            facts.put("context of", String.join(", ", companions(file)));
            return facts;
        }
        for (InstrumentFile one : read(file, Ocr507.NOMINAL_NM)) {
            Stream<String> sensors = one.sensors().stream()
                    .map(sensor -> sensor.kind().symbol() + " at " + sensor.wavelengths().length + " wavelengths from "
                            + Decimals.format(sensor.wavelengths()[0]) + " to "
                            + Decimals.format(sensor.wavelengths()[sensor.wavelengths().length - 1]) + " nm");
            Stream<String> date = one.date().stream().mapToObj(time -> "calibrated " + Timestamps.formatDate(time));
            facts.put(
                    one.tag(),
                    Stream.of(Stream.of(one.name()), sensors, date)
                            .flatMap(Function.identity())
                            .collect(joining(", ")));
        }
        return facts;
    }

    /** The definitions in a file; a context has none. */
    static List<InstrumentFile> read(Attachment file, List<Double> wavelengths) {
        if (ProSoftContext.recognises(file)) {
            return List.of();
        }
        return !InstrumentFiles.recognises(file) && Ocr507.recognises(file)
                ? List.of(Ocr507.read(file, wavelengths))
                : InstrumentFiles.read(file);
    }
}
