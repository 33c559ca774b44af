package org.photic.sinks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;
import org.photic.model.Product;
import org.photic.model.Recipe;
import org.photic.model.Series;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Content;
import org.photic.sinks.netcdf.Dimension;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Group;
import org.photic.sinks.netcdf.Names;

/** The files that a product file holds whole, as variables of bytes: its calibrations, and its recipe with any others. */
final class EmbeddedFiles {
    private static final String CALIBRATION = "calibration_", RECIPE = "recipe";
    private static final String NAME = "name", SHA256 = "sha256";

    private EmbeddedFiles() {}

    static List<Field> ofCalibrations(Product product, Names names) {
        return numbered(product.files(), CALIBRATION, "Calibration file or table, byte for byte", names);
    }

    static List<Field> ofRecipe(Series series, Names names) {
        if (series.recipe().setups().isEmpty()) {
            return List.of();
        }
        List<String> embedded =
                series.product().files().stream().map(Attachment::sha256).toList();
        List<Attachment> others = series.recipe().files().stream()
                .filter(file -> !embedded.contains(file.sha256()))
                .toList();
        Attachment json = Attachment.of(RECIPE + ".json", RecipeJson.write(series.recipe()));
        List<Field> fields = new ArrayList<>();
        fields.add(field(json, RECIPE, "Settings and files of the instrument and its partners, as JSON", names));
        fields.addAll(numbered(others, RECIPE + "_file_", "Another file that the recipe names, byte for byte", names));
        return fields;
    }

    static boolean includes(Field field) {
        return field.attributes().get(SHA256).isPresent();
    }

    static List<Attachment> calibrations(Group product, Path path) {
        return all(product, CALIBRATION, path);
    }

    /** Tells recipes apart; empty if the product has none. */
    static String recipeHash(Group product) {
        return product.field(RECIPE)
                .flatMap(field -> field.attributes().get(SHA256))
                .orElse("");
    }

    static Recipe recipe(Group product, Path path) {
        Field json = product.field(RECIPE)
                .orElseThrow(() ->
                        new BadInputException(path + " does not say how it was made, so it cannot be recomputed."));
        Map<String, byte[]> bytes = new HashMap<>();
        all(product, "", path).forEach(file -> bytes.put(file.sha256(), file.bytes()));
        return Recipe.of(
                RecipeJson.read(json.bytes(), path),
                sha256 -> Optional.ofNullable(bytes.get(sha256))
                        .orElseThrow(() ->
                                new BadInputException(path + " is damaged: it lacks a file that its recipe names.")));
    }

    private static List<Field> numbered(List<Attachment> files, String prefix, String description, Names names) {
        return IntStream.range(0, files.size())
                .mapToObj(i -> field(files.get(i), prefix + (i + 1), description, names))
                .toList();
    }

    private static Field field(Attachment file, String wantedName, String description, Names names) {
        String name = names.claim(wantedName);
        Dimension bytes = new Dimension(names.claim(name + "_byte"), file.bytes().length);
        Attributes attributes = new Attributes()
                .text("long_name", description)
                .text("coverage_content_type", "referenceInformation")
                .text(NAME, file.name())
                .text(SHA256, file.sha256());
        return new Field(name, Field.Type.BYTE, List.of(bytes), attributes, Content.of(file.bytes()));
    }

    private static List<Attachment> all(Group product, String prefix, Path path) {
        List<Attachment> files = new ArrayList<>();
        for (Field field : product.fields()) {
            if (includes(field) && field.name().startsWith(prefix)) {
                Attachment file = Attachment.of(field.attributes().get(NAME).orElse(""), field.bytes());
                if (!field.attributes().get(SHA256).equals(Optional.of(file.sha256()))) {
                    throw new BadInputException(
                            path + " is damaged: its copy of " + file.name() + " has the wrong SHA-256.");
                }
                files.add(file);
            }
        }
        return files;
    }
}
