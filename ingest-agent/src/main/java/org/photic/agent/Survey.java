package org.photic.agent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.photic.instruments.family.Census;
import org.photic.instruments.text.Timestamps;
import org.photic.model.BadInputException;

/** Looks at an instrument's files before any is loaded: whether they can be used, and when they start. */
final class Survey {
    /** A file is sorted in memory. */
    private static final long MAX_BYTES_TO_SORT = 32_000_000;

    private Survey() {}

    /**
     * The usable files, each once, in order of time.
     *
     * @throws BadInputException if none has a frame
     */
    static List<RawFile> of(Deployed instrument, Report report) {
        List<RawFile> files = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (Path path : new TreeSet<>(instrument.spec().files())) {
            try {
                files.add(look(instrument, path, report));
            } catch (BadInputException e) {
                errors.add(e.getMessage());
            }
        }
        if (files.stream().allMatch(file -> file.start() == Long.MIN_VALUE)) {
            String first = errors.isEmpty()
                    ? files.get(0).path() + " holds no frame of type "
                            + instrument.setup().type() + ", only other text."
                    : errors.get(0);
            int others = files.size() + errors.size() - 1;
            throw new BadInputException(
                    first + (others == 0 ? "" : "\nNo other file of '" + instrument.id() + "' can be used either."));
        }
        errors.forEach(report::error);
        files.stream()
                .filter(file -> file.start() == Long.MIN_VALUE)
                .forEach(file -> report.warning(file.path() + " holds no frame, only other text."));
        return withoutCopies(files, report);
    }

    private static RawFile look(Deployed owner, Path path, Report report) {
        Census census = new Census();
        boolean sortable = owner.instrument().sortsByTime();
        long size = path.toFile().length();
        try (FileReading reading = new FileReading(owner.instrument(), path, size, census)) {
            if (size == 0) {
                throw new BadInputException(path + " is empty.");
            }
            while (!reading.isDone() && (census.firstFrame().isEmpty() || (sortable && size <= MAX_BYTES_TO_SORT))) {
                reading.readMore();
            }
        }
        if (census.firstFrame().isEmpty()) {
            census.commonestDamage().ifPresent(stray -> {
                throw new BadInputException(path + " holds no usable frame of type "
                        + owner.setup().type() + ". At byte " + stray.offset() + ": " + stray.reason() + ".");
            });
            return new RawFile(owner, path, size, Long.MIN_VALUE, false);
        }
        census.warnings().forEach(report::warning);
        return new RawFile(
                owner, path, size, census.earliest(), sortable && size <= MAX_BYTES_TO_SORT && !census.isInOrder());
    }

    /** Of two copies, that whose name has a time is kept. */
    private static List<RawFile> withoutCopies(List<RawFile> files, Report report) {
        files.sort(
                Comparator.comparing(file -> Timestamps.inFileName(file.name()).isEmpty()));
        Map<Long, List<RawFile>> bySize = new HashMap<>();
        Map<Path, String> hashes = new HashMap<>();
        Function<RawFile, String> hash =
                file -> hashes.computeIfAbsent(file.path(), unused -> file.sha256(file.size()));
        List<RawFile> kept = new ArrayList<>();
        for (RawFile file : files) {
            List<RawFile> alike = bySize.computeIfAbsent(file.size(), size -> new ArrayList<>());
            boolean undated = Timestamps.inFileName(file.name()).isEmpty();
            Optional<RawFile> original = alike.stream()
                    .filter(other -> (undated || other.start() == file.start())
                            && hash.apply(other).equals(hash.apply(file)))
                    .findFirst();
            if (original.isPresent()) {
                report.warning(file.path() + " is a copy of " + original.get().path() + ", and adds nothing.");
            } else {
                alike.add(file);
                kept.add(file);
            }
        }
        kept.sort(Comparator.comparingLong(RawFile::start).thenComparing(RawFile::name));
        return kept;
    }
}
