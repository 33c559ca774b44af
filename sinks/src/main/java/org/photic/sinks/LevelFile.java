package org.photic.sinks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Group;
import org.photic.sinks.netcdf.Names;

/** An HDF5 file of one level: a group for each of an instrument's sensors, with ProSoft's names. Nothing is lost by it. */
final class LevelFile {
    /** The attribute of a table that has its name in NetCDF. */
    private static final String VARIABLE = "variable";

    /** Products that are further apart than this are of different stations. */
    private static final Duration MAX_GAP = Duration.ofMinutes(15);

    private LevelFile() {}

    /** Whether a product of the same instrument and level belongs with those of a file. */
    static boolean takes(List<Group> products, Group product) {
        Label label = Label.of(product);
        List<Label> labels = products.stream().map(Label::of).toList();
        return labels.get(0).revision() >= label.revision()
                && EmbeddedFiles.recipeHash(products.get(0)).equals(EmbeddedFiles.recipeHash(product))
                && labels.stream().noneMatch(other -> other.part().equals(label.part()))
                && labels.stream().anyMatch(other -> other.gapTo(label).compareTo(MAX_GAP) <= 0);
    }

    static Group of(List<Group> products) {
        Names names = new Names(Set.of());
        Map<String, Group> groups = new LinkedHashMap<>();
        List<String> digests = new ArrayList<>();
        for (Group product : products) {
            Label label = Label.of(product);
            groups.put(names.claim(label.part().isEmpty() ? label.instrument() : label.part()), groupOf(product));
            digests.add(label.digest());
        }
        Attributes attributes = new Attributes()
                .integer(GlobalAttributes.FORMAT, GlobalAttributes.FORMAT_VERSION)
                .text(GlobalAttributes.DIGEST, String.join("\n", digests));
        ProSoft.fileAttributes(products).forEach(attributes::set);
        return new Group(attributes, List.of(), groups);
    }

    /** A group as the NetCDF file of the same product has it. */
    static Group productOf(Group group) {
        List<Field> fields = new ArrayList<>();
        for (Field table : group.fields()) {
            table.attributes()
                    .get(VARIABLE)
                    .ifPresent(name ->
                            fields.add(renamed(table, name, table.attributes().without(VARIABLE))));
        }
        return new Group(group.attributes(), fields);
    }

    private static Group groupOf(Group product) {
        Map<String, String> tableOf = ProSoft.tableNames(product);
        List<Field> tables = new ArrayList<>();
        for (Field field : product.fields()) {
            // HDF5 takes a slash for a path.
            String name = tableOf.getOrDefault(field.name(), field.name()).replace("/", "_over_");
            tables.add(renamed(field, name, field.attributes().copy().set(VARIABLE, field.name())));
        }
        tables.addAll(ProSoft.tags(product));
        return new Group(product.attributes(), tables);
    }

    private static Field renamed(Field field, String name, Attributes attributes) {
        return new Field(name, field.type(), field.dimensions(), attributes, field.content());
    }
}
