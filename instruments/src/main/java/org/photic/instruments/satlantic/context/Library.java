package org.photic.instruments.satlantic.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.satlantic.definition.ImpliedFiles;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.instruments.satlantic.definition.Ocr507;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.text.Decimals;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.numerics.Grid;

/**
 * All the files given for an instrument. A frame gets, of those for its tag, the latest that was in force at its time;
 * if none was yet, the earliest.
 */
public final class Library {
    private final List<Dated> files = new ArrayList<>();
    private final List<String> givenTags;
    private final long[] epochs;
    private final List<Context> contexts = new ArrayList<>();
    private final Decoder decoder;

    private record Dated(InstrumentFile file, long from) {}

    /** {@code step} is the usual time between frames, in ms. */
    public Library(List<Configuration.CalibrationFile> given, Settings settings, long step) {
        List<Double> wavelengths = wavelengths(settings);
        boolean verify = settings.isOn("verify_checksums", true);
        for (Configuration.CalibrationFile one : given) {
            for (InstrumentFile file : GivenFiles.read(one.file(), wavelengths)) {
                files.add(new Dated(
                        file, Objects.requireNonNullElse(one.from(), file.date().orElse(Long.MIN_VALUE))));
            }
        }
        if (files.isEmpty()) {
            throw new BadInputException(
                    "A Satlantic instrument needs its files. Give its .cal and .tdf files, their .sip, or OOI's .csv.");
        }
        givenTags = files.stream()
                .map(dated -> dated.file().tag())
                .distinct()
                .sorted()
                .toList();
        addImplied();
        // Of two with one date the later counts, and that should be the maker's, which has true wavelengths.
        files.sort(Comparator.comparingLong(Dated::from)
                .thenComparing(
                        dated -> !dated.file().name().toLowerCase(Locale.ROOT).endsWith(".csv"))
                .thenComparing(dated -> dated.file().name()));
        decoder = new Decoder(files.stream().map(Dated::file).toList(), verify);
        epochs = LongStream.concat(
                        LongStream.of(Long.MIN_VALUE),
                        files.stream().filter(this::replacesAnother).mapToLong(Dated::from))
                .distinct()
                .toArray();
        Optional<Attachment> contextFile = contextFile(given);
        ProSoftContext proSoft = contextFile.map(ProSoftContext::new).orElseGet(ProSoftContext::new);
        for (long epoch : epochs) {
            Map<String, List<String>> doubts = new HashMap<>();
            List<InstrumentFile> inForce = inForceAt(epoch, doubts);
            contexts.add(new ContextBuilder(inForce, proSoft, settings, step)
                    .build(new Decoder(inForce, verify), contextFile, doubts));
        }
    }

    /** Reads the frames of every file. */
    public Decoder decoder() {
        return decoder;
    }

    /** The tags of the user's own files. */
    public List<String> givenTags() {
        return givenTags;
    }

    /** The index of the context in force at a time. */
    public int epochAt(long time) {
        int found = Arrays.binarySearch(epochs, time);
        return found >= 0 ? found : -found - 2;
    }

    public Context context(int epoch) {
        return contexts.get(epoch);
    }

    private static List<Double> wavelengths(Settings settings) {
        double[] given = settings.list("wavelengths").stream()
                .mapToDouble(Decimals::parse)
                .toArray();
        if (given.length > 0 && (given.length != Ocr507.CHANNELS || Grid.firstFall(given) >= 0 || !(given[0] > 0))) {
            throw settings.problem("wavelengths", "must be seven rising numbers, like " + Ocr507.NOMINAL_NM);
        }
        return given.length == 0
                ? Ocr507.NOMINAL_NM
                : Arrays.stream(given).boxed().toList();
    }

    private static Optional<Attachment> contextFile(List<Configuration.CalibrationFile> given) {
        List<Attachment> found = given.stream()
                .map(Configuration.CalibrationFile::file)
                .filter(ProSoftContext::recognises)
                .toList();
        for (Attachment other : found) {
            if (!other.sha256().equals(found.get(0).sha256())) {
                throw new BadInputException(found.get(0).name() + " and " + other.name()
                        + " are both ProSoft contexts. Give only the one for these data.");
            }
        }
        return found.stream().findFirst();
    }

    /** A file that follows from one of the user's is in force when that is. */
    private void addImplied() {
        List<Dated> given = List.copyOf(files);
        for (InstrumentFile implied :
                ImpliedFiles.beside(given.stream().map(Dated::file).toList())) {
            long from = given.stream()
                    .filter(dated -> dated.file()
                            .source()
                            .sha256()
                            .equals(implied.source().sha256()))
                    .mapToLong(Dated::from)
                    .max()
                    .orElse(Long.MIN_VALUE);
            files.add(new Dated(implied, from));
        }
    }

    private boolean replacesAnother(Dated dated) {
        return files.stream()
                .anyMatch(other -> other.file().tag().equals(dated.file().tag()) && other.from() < dated.from());
    }

    private List<InstrumentFile> inForceAt(long time, Map<String, List<String>> doubts) {
        Map<String, Dated> chosen = new LinkedHashMap<>();
        givenTags.forEach(tag -> chosen.put(
                tag,
                files.stream()
                        .filter(dated -> dated.file().tag().equals(tag))
                        .findFirst()
                        .orElseThrow()));
        for (Dated dated : files) {
            Dated before = chosen.getOrDefault(dated.file().tag(), dated);
            if (dated.from() <= Math.max(time, before.from())) {
                chosen.put(dated.file().tag(), dated);
                if (dated.from() == before.from() && !coefficients(dated).equals(coefficients(before))) {
                    doubts.computeIfAbsent(dated.file().tag(), tag -> new ArrayList<>())
                            .add(
                                    dated.file().name() + " and "
                                            + before.file().name()
                                            + " have the same tag and date, and differ. The first is used; say from when each holds, or give only one.");
                }
            }
        }
        return chosen.values().stream().map(Dated::file).toList();
    }

    private static List<Double> coefficients(Dated dated) {
        return dated.file().fields().stream()
                .map(Field::coefficients)
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList();
    }
}
