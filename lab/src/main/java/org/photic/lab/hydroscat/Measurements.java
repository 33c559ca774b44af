package org.photic.lab.hydroscat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.instruments.hydroscat.CalFile;
import org.photic.instruments.text.Text;
import org.photic.lab.report.Report;
import org.photic.lab.report.Verdict;
import org.photic.lab.table.Row;
import org.photic.model.BadInputException;

/** The results that are to be laid over a baseline. */
record Measurements(Optional<Results> darks, Optional<Results> gains, Optional<Results> mu) {
    /** Refuses results that are not of the baseline's instrument or of one sitting, and notes the rest in a report. */
    void check(CalFile baseline, Report report) {
        Stream.of(darks, gains, mu)
                .flatMap(Optional::stream)
                .forEach(results -> requireSameInstrument(results, baseline, report));
        gains.ifPresent(this::requireItsDarks);
    }

    List<Row> darksOf(CalFile.Channel channel) {
        return rowsOf(darks, channel);
    }

    List<Row> gainsOf(CalFile.Channel channel) {
        return rowsOf(gains, channel);
    }

    Optional<Row> muOf(CalFile.Channel channel) {
        return rowsOf(mu, channel).stream().findFirst();
    }

    private static List<Row> rowsOf(Optional<Results> results, CalFile.Channel channel) {
        return results.map(found -> found.of(channel.name())).orElse(List.of());
    }

    private static void requireSameInstrument(Results results, CalFile baseline, Report report) {
        results.requireSerial(baseline.serial(), "The baseline " + baseline.name() + " is");
        List<String> names =
                baseline.channels().stream().map(CalFile.Channel::name).toList();
        for (String channel : results.channels().keySet()) {
            if (!names.contains(channel)) {
                throw new BadInputException(results.file().name() + " has the channel " + Text.quote(channel)
                        + ", but the baseline " + baseline.name() + " has " + String.join(", ", names)
                        + ".\nBoth must be of one instrument.");
            }
        }
        if (results.serial().isEmpty()) {
            report.find(
                    Verdict.NOT_JUDGED,
                    results.file().name()
                            + " states no serial, so only its channels could be held against the baseline.");
        }
        report.source(results.file());
    }

    private void requireItsDarks(Results ratios) {
        Results offsets = darks.orElseThrow(() -> new BadInputException(
                "Gains cannot be saved without the darks of the same sitting. Give the darks.csv that "
                        + ratios.file().name() + " was made with as --darks."));
        ratios.channels().forEach((channel, rows) -> {
            List<Row> given = offsets.of(channel);
            // Half a count is allowed for, since a spreadsheet may have rounded either file.
            if (given.isEmpty()
                    || IntStream.range(0, rows.size())
                            .anyMatch(i -> Math.abs(rows.get(i).number(Results.DARK)
                                            - given.get(i).number(Results.DARK))
                                    > 0.5)) {
                throw new BadInputException(ratios.file().name() + " was made with other darks of " + channel
                        + " than those in " + offsets.file().name()
                        + ".\nGains can only be saved with the darks of the same sitting.");
            }
        });
    }
}
