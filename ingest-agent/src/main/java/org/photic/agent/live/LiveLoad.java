package org.photic.agent.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.photic.agent.Deployed;
import org.photic.agent.Platform;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Spool;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;
import org.photic.model.Sha256;

/**
 * The load that a platform's live frames belong to. It lasts through restarts, so that series, bins and files go on,
 * and ends when a setting or a calibration changes.
 */
final class LiveLoad {
    /** A note of the load's id, a space, and the hash of its setups, which is empty once it has ended. */
    private static final String NOTE = "load/";

    private static final int ID_LENGTH = 12;

    /** The setups are repeated this often, in ms, so that a topic of limited retention always has them. */
    private static final long REPEAT = Duration.ofDays(1).toMillis();

    private final Platform platform;
    private final Spool spool;
    private final LongSupplier clock;
    private final String note;
    private final String id;
    private @Nullable Long announced;

    LiveLoad(Platform platform, Spool spool, LongSupplier clock) {
        this.platform = platform;
        this.spool = spool;
        this.clock = clock;
        String setups = hash(platform.instruments().stream()
                .map(one -> one.id() + one.liveSetup())
                .collect(joining("\n")));
        String earlier = spool.note(NOTE + platform.id()).orElse("");
        id = earlier.endsWith(" " + setups) ? idIn(earlier) : "live-" + hash(spool.id() + earlier + setups);
        note = id + " " + setups;
    }

    /** Ends the spool's loads of all platforms but these. */
    static void endAllBut(Set<String> platforms, Spool spool, long time) {
        for (String key : spool.notesUnder(NOTE).keySet()) {
            String platform = key.substring(NOTE.length());
            if (!platforms.contains(platform)) {
                spool.insist(ending(platform, spool, time));
            }
        }
    }

    String platform() {
        return platform.id();
    }

    RawRecord record(String instrument, RawBody body) {
        return new RawRecord(platform.id(), id, instrument, false, body);
    }

    /** False if the spool has no room. */
    synchronized boolean offer(Batch batch) {
        return announce() && spool.offer(batch);
    }

    /** Spools the calibrations and setups if they are due. False if that fails. */
    synchronized boolean announce() {
        long now = clock.getAsLong();
        if (announced != null
                && (Math.abs(now - announced) < REPEAT || spool.refusal().isPresent())) {
            return true;
        }
        boolean isNew = !spool.note(NOTE + platform.id()).equals(Optional.of(note));
        Batch setups = isNew ? ending(platform.id(), spool, now) : new Batch();
        for (Deployed one : platform.instruments()) {
            setups.records().add(record(one.id(), one.liveSetup()));
            if (isNew) {
                setups.records().add(record(one.id(), new RawBody.Mark(RawBody.Mark.Kind.PROGRESS, now)));
            }
        }
        setups.notes().put(NOTE + platform.id(), note);
        boolean spooled = platform.attachments().stream().allMatch(file -> spool.insist(Batch.of(record("", file))))
                && spool.insist(setups);
        announced = spooled ? Long.valueOf(now) : announced;
        return spooled;
    }

    private static Batch ending(String platform, Spool spool, long time) {
        Batch batch = new Batch();
        spool.note(NOTE + platform).filter(note -> !note.endsWith(" ")).ifPresent(note -> {
            batch.records().add(RawRecord.endOf(platform, idIn(note), time));
            batch.notes().put(NOTE + platform, idIn(note) + " ");
        });
        return batch;
    }

    private static String idIn(String note) {
        return note.substring(0, note.indexOf(' '));
    }

    private static String hash(String text) {
        return Sha256.of(text.getBytes(UTF_8)).substring(0, ID_LENGTH);
    }
}
