package org.photic.app;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.agent.CalibrationFiles;
import org.photic.instruments.Families;
import org.photic.instruments.family.Family;
import org.photic.instruments.family.Source;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.optics.qc.Qartod;
import org.photic.sinks.ProductFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code photic inspect}. */
@Command(
        name = "inspect",
        description = "Describe raw, calibration or product files.",
        footer = {"", "Example:", "  photic inspect 20150809_075841.optaa.log acs138.dev"})
final class InspectCommand implements Runnable {
    private static final List<String> HEADLINES = List.of(
            "title",
            "platform",
            "instrument",
            "part",
            "processing_level",
            "revision",
            "time_coverage_start",
            "time_coverage_end",
            "cast_direction",
            "temperature_salinity_source");

    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--all", description = "Of a product, also list every attribute and the flags of the single tests.")
    private boolean all;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        for (Path file : files) {
            try {
                inspect(file);
            } catch (IOException e) {
                terminal.error(BadInputException.cannot("read", file, e).getMessage());
            } catch (BadInputException e) {
                terminal.error(e.getMessage());
            }
        }
    }

    private void inspect(Path file) throws IOException {
        Source source = Source.of(file);
        if (source.head().length == 0) {
            throw new BadInputException(file + " is empty.");
        }
        if (ProductFile.looksLike(source.head())) {
            try (ProductFile product = ProductFile.open(file)) {
                product.products().forEach(part -> print(file + ": product", facts(part)));
            }
            return;
        }
        Optional<Attachment> small = CalibrationFiles.readIfSmall(file);
        Optional<Family> calibrated = small.flatMap(Families::ofCalibration);
        if (calibrated.isPresent()) {
            Family family = calibrated.get();
            Map<String, String> facts = new LinkedHashMap<>(
                    family.describeCalibration(CalibrationFiles.withCompanions(family, file, small.orElseThrow())));
            facts.put("sha256", small.orElseThrow().sha256());
            print(file + ": " + family.type() + " calibration", facts);
            return;
        }
        Family family = Families.ofRaw(source)
                .orElseThrow(() -> new BadInputException(
                        file + " is no product, and no raw file or calibration of an instrument that Photic knows: "
                                + String.join(", ", Families.types()) + "."));
        try (InputStream bytes = Files.newInputStream(file)) {
            print(file + ": " + family.type() + " raw data", family.describe(source, bytes));
        }
    }

    private Map<String, String> facts(ProductFile product) {
        Map<String, String> facts = new LinkedHashMap<>();
        Map<String, String> attributes = product.attributes();
        Stream.concat(HEADLINES.stream(), all ? attributes.keySet().stream() : Stream.empty())
                .filter(attributes::containsKey)
                .forEach(name -> facts.put(name, attributes.getOrDefault(name, "")));
        product.files().forEach(used -> facts.put("made with " + used.name(), "sha256 " + used.sha256()));
        for (ProductFile.Entry variable : product.variables()) {
            if (all || !variable.isTest()) {
                String shape = IntStream.range(0, variable.dimensions().size())
                        .mapToObj(i -> variable.dimensions().get(i) + " = "
                                + variable.shape().get(i))
                        .collect(joining(", ", "(", ")"));
                facts.put(
                        variable.name() + shape,
                        variable.name().endsWith("_qc") ? flags(product, variable.name()) : variable.units());
            }
        }
        return facts;
    }

    private static String flags(ProductFile product, String name) {
        SortedMap<Byte, Long> counts = new TreeMap<>();
        for (byte[] row : product.flags(name)) {
            for (byte flag : row) {
                counts.merge(flag, 1L, Long::sum);
            }
        }
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + Qartod.MEANINGS.get(count.getKey()))
                .collect(joining(", "));
    }

    private void print(String heading, Map<String, String> facts) {
        terminal.result(heading);
        int width = facts.keySet().stream().mapToInt(String::length).max().orElse(0);
        facts.forEach((name, value) ->
                terminal.result(("  " + name + " ".repeat(width + 2 - name.length()) + value).stripTrailing()));
    }
}
