package org.photic.agent.live;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.photic.agent.FileSearch;
import org.photic.agent.LiveSpec;
import org.photic.agent.spool.Batch;
import org.photic.agent.spool.Spool;
import org.photic.instruments.family.Census;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Source;
import org.photic.instruments.text.Timestamps;
import org.photic.model.BadInputException;
import org.photic.model.RawBody;

/** Finds which of an instrument's watched files have bytes that are not yet in the spool. */
final class WatchedFolder {
    /** How long a file must have been gone, in ms, before it is forgotten: its disk may only be away. */
    private static final long FORGET_AFTER = Duration.ofDays(7).toMillis();

    private final LiveSpec.Watched spec;
    private final Instrument instrument;
    private final String prefix;
    private final Map<String, Bookmark> bookmarks = new HashMap<>();
    private final Map<String, Long> lastListed = new HashMap<>();
    private Map<Path, Sighting> sightings = new HashMap<>();

    /**
     * A file as it was last seen.
     *
     * @param key of its bookmark
     * @param start the time of its first frame, if its head has one
     */
    record Sighting(Path path, long size, long modified, String key, OptionalLong start) {}

    WatchedFolder(LiveSpec.Watched spec, Instrument instrument, String name, Spool spool) {
        this.spec = spec;
        this.instrument = instrument;
        prefix = "watch/" + name + "/";
        spool.notesUnder(prefix).forEach((key, note) -> bookmarks.put(key, Bookmark.parse(key, note)));
    }

    /**
     * The files with more to read, earliest first. The layout of a file that is just begun cannot be told, so one with
     * no frame yet is left until it has been still for so many ms.
     */
    List<Sighting> unread(long patience) {
        Map<Path, Sighting> found = new LinkedHashMap<>();
        for (Path path : FileSearch.matching(spec.base(), spec.pattern())) {
            File file = path.toFile();
            long size = file.length();
            long modified = file.lastModified();
            Sighting known = sightings.get(path);
            if (size > 0) {
                boolean unchanged = known != null && known.size() == size && known.modified() == modified;
                found.put(path, known != null && unchanged ? known : look(path, size, modified));
            }
        }
        sightings = found;
        long now = System.currentTimeMillis();
        found.values().forEach(file -> lastListed.put(file.key(), now));
        return found.values().stream()
                .filter(file ->
                        file.size() > bookmark(file.key()).map(Bookmark::size).orElse(0L))
                .filter(file -> file.start().isPresent()
                        || file.size() >= Source.HEAD_BYTES
                        || Math.abs(now - file.modified()) >= patience)
                .sorted(Comparator.comparingLong(file -> file.start().orElse(Long.MAX_VALUE)))
                .toList();
    }

    boolean isEmpty() {
        return sightings.isEmpty();
    }

    /** The bookmark of a file that is about to be read, by the head that it has now. */
    Bookmark open(Sighting file, Source source) {
        Optional<Bookmark> known = identify(source);
        String key = known.map(Bookmark::key).orElseGet(() -> prefix + UUID.randomUUID());
        sightings.remove(file.path());
        return Bookmark.of(key, source, known.map(Bookmark::next).orElse(0L), 0);
    }

    void note(Bookmark bookmark, Batch batch) {
        bookmarks.put(bookmark.key(), bookmark);
        batch.notes().put(bookmark.key(), bookmark.note());
    }

    /** Forgets the files that have long been gone, so that the notes stay as few as the files. */
    void tidy(Batch batch) {
        long now = System.currentTimeMillis();
        for (String key : List.copyOf(bookmarks.keySet())) {
            if (now - lastListed.computeIfAbsent(key, unseen -> now) > FORGET_AFTER && !sightings.isEmpty()) {
                bookmarks.remove(key);
                lastListed.remove(key);
                batch.notes().put(key, "");
            }
        }
    }

    private Optional<Bookmark> bookmark(String key) {
        return Optional.ofNullable(bookmarks.get(key));
    }

    private Sighting look(Path path, long size, long modified) {
        Census census = new Census();
        String key = "";
        try {
            Source source = Source.of(path);
            key = identify(source).map(Bookmark::key).orElse("");
            if (size > bookmark(key).map(Bookmark::size).orElse(0L)) {
                instrument.framer(source, census).feed(source.head(), 0, source.head().length);
            }
        } catch (BadInputException reportedWhenItIsRead) {
            // Its header may be half written.
        }
        return new Sighting(
                path,
                size,
                modified,
                key,
                census.firstFrame().stream().mapToLong(RawBody.Frame::time).findFirst());
    }

    private Optional<Bookmark> identify(Source file) {
        Map<Integer, String> hashes = new HashMap<>();
        return bookmarks.values().stream()
                .filter(known -> known.headBytes() <= file.head().length)
                .filter(known -> hashes.computeIfAbsent(known.headBytes(), length -> Bookmark.hash(file, length))
                        .equals(known.headHash()))
                .filter(known -> Timestamps.couldNameOneFile(known.name(), file.name()))
                .max(Comparator.comparingInt(Bookmark::headBytes).thenComparingLong(Bookmark::next));
    }
}
