package org.photic.app.formats;

import static org.photic.app.formats.SimulatedLoad.PLATFORM;
import static org.photic.app.formats.SimulatedLoad.START;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.photic.model.AlarmLimits;
import org.photic.model.QcEvent;
import org.photic.model.QcEvent.Alarm;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/** One record of each kind that the raw log and the events have. */
final class Records {
    static final RawBody.Stray STRAY = new RawBody.Stray("simulator", 700, new byte[] {1, -1}, "bad checksum", true);

    private Records() {}

    static List<RawRecord> raw() {
        Map<Class<?>, RawRecord> lastOfEachKind = new LinkedHashMap<>();
        SimulatedLoad.of("eco")
                .forEach(record -> lastOfEachKind.put(record.body().getClass(), record));
        lastOfEachKind.put(STRAY.getClass(), SimulatedLoad.record("eco", STRAY));
        List<RawRecord> records = new ArrayList<>(lastOfEachKind.values());
        records.add(SimulatedLoad.record(
                "ctd",
                new RawBody.Setup("ctd", 45, -124, new TreeMap<>(), List.of(), 2, new AlarmLimits(0.5, 0.25, 7, 8))));
        return records;
    }

    static List<QcEvent> events() {
        return Stream.<QcEvent.Detail>of(
                        new QcEvent.FlagChange("series", "beta_qc", (byte) 1, (byte) 4, List.of("spike")),
                        new QcEvent.Notice("Simulated at 12 °C"),
                        new Alarm("alarm", Alarm.Kind.SPOOL_FULL, Alarm.Severity.CRITICAL, true, "Simulated"))
                .map(detail -> new QcEvent(PLATFORM, "eco", START, detail))
                .toList();
    }
}
