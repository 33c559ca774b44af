package org.photic.sinks;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.model.BadInputException;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.ProductListener;
import org.photic.model.Recipe;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Software;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Dimension;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Group;

/**
 * Holds the archived products of one recipe to a new run of it, bit for bit. A product is confirmed when some series of
 * the run has its rows one after another, so it does not matter how the archive was cut into files.
 */
public final class Confirmation implements ProductListener {
    /** How many rows of one series with the same time are tried as a product's first. */
    private static final int MAX_ATTEMPTS = 64;

    private final String platform;
    private final String instrument;
    private final Recipe recipe;
    private final List<Claim> claims = new ArrayList<>();
    private final Map<Start, List<Claim>> byStart = new HashMap<>();
    private final Set<String> levels = new HashSet<>();
    private final Map<String, Sample> heads = new HashMap<>();
    private final Map<String, List<Attempt>> attempts = new HashMap<>();

    /**
     * How a product has fared.
     *
     * @param problem a sentence; empty if it is confirmed
     */
    public record Verdict(Path file, Optional<String> problem) {}

    private record Start(String level, String part, long time) {}

    /** The rows of a series from one that has a product's first time. */
    private record Attempt(Claim claim, Draft draft) {}

    /** One archived product. */
    private static final class Claim {
        final Path file;
        final int index;
        final int rows;
        final String name;
        final String software;
        boolean confirmed;

        /** Why the first attempt failed. */
        @Nullable
        String failure;

        Claim(Path file, int index, int rows, String name, String software) {
            this.file = file;
            this.index = index;
            this.rows = rows;
            this.name = name;
            this.software = software;
        }

        void fail(String cause) {
            failure = Objects.requireNonNullElse(failure, cause);
        }
    }

    private Confirmation(Label label, Recipe recipe) {
        platform = label.platform();
        instrument = label.instrument();
        this.recipe = recipe;
    }

    /** One for each recipe in the files. {@code problems} is told of each file that cannot be read. */
    public static List<Confirmation> of(List<Path> files, Consumer<String> problems) {
        Map<List<String>, Confirmation> byRecipe = new LinkedHashMap<>();
        for (Path path : files) {
            try (ProductFile file = ProductFile.open(path)) {
                List<ProductFile> products = file.products();
                for (int i = 0; i < products.size(); i++) {
                    Group contents = products.get(i).contents();
                    Label label = Label.of(contents);
                    Confirmation confirmation = byRecipe.computeIfAbsent(
                            List.of(label.platform(), label.instrument(), EmbeddedFiles.recipeHash(contents)),
                            unused -> new Confirmation(label, EmbeddedFiles.recipe(contents, path)));
                    long[] times = products.get(i).times();
                    String name = path + (products.size() > 1 ? " (" + label.part() + ")" : "");
                    Claim claim = new Claim(
                            path,
                            i,
                            times.length,
                            name,
                            contents.attributes().get("software").orElse(""));
                    confirmation.expect(new Start(label.level(), label.part(), times[0]), claim);
                }
            } catch (BadInputException e) {
                problems.accept(e.getMessage());
            }
        }
        return List.copyOf(byRecipe.values());
    }

    public String platform() {
        return platform;
    }

    public Recipe recipe() {
        return recipe;
    }

    @Override
    public boolean wants(Level level) {
        return levels.contains(level.name());
    }

    @Override
    public void sample(Series series, long row, Sample sample) {
        Product product = series.product();
        if (!series.origin().instrument().equals(instrument) || !wants(product.level())) {
            return;
        }
        Sample head = heads.computeIfAbsent(series.id(), unused -> sample);
        List<Attempt> open = attempts.computeIfAbsent(series.id(), unused -> new ArrayList<>());
        for (Claim claim :
                byStart.getOrDefault(new Start(product.level().name(), product.part(), sample.time()), List.of())) {
            if (!claim.confirmed
                    && open.stream().filter(attempt -> attempt.claim() == claim).count() < MAX_ATTEMPTS) {
                open.add(new Attempt(claim, new Draft(series, head, new Blocks())));
            }
        }
        open.removeIf(attempt -> isOverAfter(sample, attempt));
    }

    @Override
    public void complete(Series series, long rows) {
        heads.remove(series.id());
        for (Attempt attempt : Objects.requireNonNullElse(attempts.remove(series.id()), List.<Attempt>of())) {
            attempt.claim()
                    .fail("the raw data give only " + attempt.draft().rows().count() + " of its " + attempt.claim().rows
                            + " rows.");
        }
    }

    /** To be asked for when the run has ended. */
    public List<Verdict> verdicts() {
        return claims.stream()
                .map(claim -> new Verdict(claim.file, problemOf(claim)))
                .toList();
    }

    private static Optional<String> problemOf(Claim claim) {
        if (claim.confirmed) {
            return Optional.empty();
        }
        String cause = Objects.requireNonNullElse(claim.failure, "the raw data give no row at its first time.");
        String versions = claim.software.equals(Software.NAME_AND_VERSION)
                ? ""
                : " It was made by " + claim.software + ", and this is " + Software.NAME_AND_VERSION + ".";
        return Optional.of(claim.name + " is not confirmed: " + cause + versions);
    }

    private void expect(Start start, Claim claim) {
        claims.add(claim);
        levels.add(start.level());
        byStart.computeIfAbsent(start, unused -> new ArrayList<>()).add(claim);
    }

    private static boolean isOverAfter(Sample sample, Attempt attempt) {
        Claim claim = attempt.claim();
        attempt.draft().add(sample);
        if (!claim.confirmed && attempt.draft().rows().count() == claim.rows) {
            try (ProductFile file = ProductFile.open(claim.file)) {
                difference(
                                file.products().get(claim.index).contents(),
                                new Group(new Attributes(), ProductFields.of(attempt.draft())))
                        .ifPresentOrElse(claim::fail, () -> claim.confirmed = true);
            }
        }
        return claim.confirmed || attempt.draft().rows().count() == claim.rows;
    }

    private static Optional<String> difference(Group archived, Group recomputed) {
        Set<String> names = new LinkedHashSet<>();
        Stream.concat(archived.fields().stream(), recomputed.fields().stream())
                .filter(ProductFields::isData)
                .forEach(field -> names.add(field.name()));
        for (String name : names) {
            Field was = archived.field(name).orElse(null);
            Field now = recomputed.field(name).orElse(null);
            if (was == null
                    || now == null
                    || was.type() != now.type()
                    || !was.dimensions().equals(now.dimensions())) {
                return Optional.of("it and the recomputed product do not have the same variable " + name + ".");
            }
            if (!Arrays.equals(was.bytes(), now.bytes())) {
                return Optional.of(firstDifference(was, now));
            }
        }
        return Optional.empty();
    }

    private static String firstDifference(Field was, Field now) {
        double[] archived = was.numbers();
        double[] recomputed = now.numbers();
        int at = Math.max(0, Arrays.mismatch(archived, recomputed));
        StringBuilder place = new StringBuilder(was.name());
        long stride = archived.length;
        for (Dimension dimension : was.dimensions()) {
            stride /= dimension.length();
            place.append('[').append(at / stride % dimension.length()).append(']');
        }
        DoubleFunction<String> text = value -> was.type() == Field.Type.LONG
                ? Instant.ofEpochMilli((long) value).toString()
                : Double.toString(value);
        return place + " is " + text.apply(archived[at]) + ", but the raw data give " + text.apply(recomputed[at])
                + ".";
    }
}
