package org.photic.sinks;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.photic.model.Attachment;
import org.photic.model.Axis;
import org.photic.model.Product;
import org.photic.model.Quantity;
import org.photic.model.Variable;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Content;
import org.photic.sinks.netcdf.Dimension;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Names;

/** Says which NetCDF variables a file has, by the CF conventions. */
final class ProductFields {
    static final String TIME = "time";
    /** The attributes of an embedded file. */
    static final String FILE_NAME = "name", FILE_SHA256 = "sha256";

    private static final String DEPTH = Quantity.DEPTH.name();

    private final Draft draft;
    private final Product product;
    private final boolean profile;
    private final Dimension rows;
    private final Names names;
    private final Map<String, Dimension> axes = new HashMap<>();
    /** The name that each of the product's variables has in the file. */
    private final Map<String, String> nameOf = new HashMap<>();
    /** The names of the flags and states of each measurement. */
    private final Map<String, List<String>> ancillaries = new HashMap<>();

    private ProductFields(Draft draft) {
        this.draft = draft;
        this.product = draft.series().product();
        this.profile = product.dimension() == Product.Dimension.DEPTH;
        this.rows = new Dimension(profile ? DEPTH : TIME, draft.rows().count());
        this.names = new Names(profile ? Set.of(TIME, DEPTH) : Set.of(TIME));
        for (Axis axis : product.axes()) {
            axes.put(axis.name(), new Dimension(names.claim(axis.name()), axis.length()));
        }
        for (Variable variable : product.variables()) {
            String name = isCoordinate(variable) ? DEPTH : names.claim(variable.name());
            nameOf.put(variable.name(), name);
            owner(variable)
                    .ifPresent(owner -> ancillaries
                            .computeIfAbsent(owner, key -> new ArrayList<>())
                            .add(name));
        }
    }

    static List<Field> of(Draft draft) {
        return new ProductFields(draft).all();
    }

    private List<Field> all() {
        List<Field> fields = new ArrayList<>();
        fields.add(time());
        for (Axis axis : product.axes()) {
            fields.add(wavelengths(axis));
        }
        for (Variable variable : product.variables()) {
            fields.add(variable.isMeasurement() ? measurement(variable) : codes(variable));
        }
        for (int i = 0; i < product.files().size(); i++) {
            fields.add(embedded(product.files().get(i), "calibration_" + (i + 1)));
        }
        return fields;
    }

    private Field time() {
        Attributes attributes = new Attributes()
                .text("long_name", "Time of measurement")
                .text("standard_name", "time")
                .text("units", "milliseconds since 1970-01-01 00:00:00")
                .text("calendar", "standard")
                .text("axis", "T");
        return new Field(TIME, Field.Type.LONG, List.of(rows), attributes, column(Columns.TIME));
    }

    private Field wavelengths(Axis axis) {
        Dimension dimension = dimension(axis);
        Attributes attributes = new Attributes()
                .text("long_name", axis.description())
                .text("standard_name", "radiation_wavelength")
                .text("units", "nm");
        return new Field(
                dimension.name(), Field.Type.DOUBLE, List.of(dimension), attributes, Content.of(axis.wavelengths()));
    }

    private Field measurement(Variable variable) {
        Attributes attributes = new Attributes().texts("", variable.attributes());
        if (isCoordinate(variable)) {
            attributes.text("axis", "Z");
        } else {
            attributes.fillValue(Double.NaN);
        }
        if (variable.name().equals(DEPTH)) {
            attributes.text("positive", "down");
        }
        List<String> flags = ancillaries.get(variable.name());
        if (flags != null) {
            attributes.text("ancillary_variables", String.join(" ", flags));
        }
        if (hasRows(variable)) {
            return field(variable, attributes, column(draft.columns().of(variable)));
        }
        double[] values = draft.head().values(variable);
        if (values.length == 0) {
            values = new double[variable.width()];
            Arrays.fill(values, Double.NaN);
        }
        return field(variable, attributes, Content.of(values));
    }

    private Field codes(Variable variable) {
        Attributes attributes = new Attributes().texts("", variable.attributes());
        addMeanings(variable.meanings(), attributes);
        // A fill value makes xarray turn the codes into floats, so it is declared only where it occurs.
        if (hasRows(variable)) {
            int column = draft.columns().of(variable);
            if (draft.rows().hasMissingCodes(column)) {
                attributes.fillValue(Rows.MISSING_CODE);
            }
            return field(variable, attributes, column(column));
        }
        byte[] codes = draft.head().flags(variable);
        if (codes.length == 0) {
            codes = new byte[variable.width()];
            Arrays.fill(codes, Rows.MISSING_CODE);
            attributes.fillValue(Rows.MISSING_CODE);
        }
        return field(variable, attributes, Content.of(codes));
    }

    private static void addMeanings(SortedMap<Byte, String> meanings, Attributes attributes) {
        if (meanings.isEmpty()) {
            return;
        }
        ByteBuffer codes = ByteBuffer.allocate(meanings.size());
        List<String> words = new ArrayList<>();
        for (Map.Entry<Byte, String> meaning : meanings.entrySet()) {
            codes.put(meaning.getKey());
            words.add(meaning.getValue().replace(' ', '_'));
        }
        attributes.bytes("flag_values", codes.array()).text("flag_meanings", String.join(" ", words));
    }

    private Field field(Variable variable, Attributes attributes, Content content) {
        List<Dimension> dimensions = new ArrayList<>();
        if (hasRows(variable)) {
            dimensions.add(rows);
            if (profile && !isCoordinate(variable)) {
                attributes.text("coordinates", TIME);
            }
        }
        Axis axis = variable.axis();
        if (axis != null) {
            dimensions.add(dimension(axis));
        }
        Field.Type type = variable.isMeasurement() ? Field.Type.DOUBLE : Field.Type.BYTE;
        return new Field(requireNonNull(nameOf.get(variable.name())), type, dimensions, attributes, content);
    }

    private Field embedded(Attachment file, String wantedName) {
        String name = names.claim(wantedName);
        Dimension bytes = new Dimension(names.claim(name + "_byte"), file.bytes().length);
        Attributes attributes = new Attributes()
                .text("long_name", "Calibration file or table, byte for byte")
                .text(FILE_NAME, file.name())
                .text(FILE_SHA256, file.sha256());
        return new Field(name, Field.Type.BYTE, List.of(bytes), attributes, Content.of(file.bytes()));
    }

    /** The measurement that codes belong to: the one with the longest name that theirs starts with. */
    private Optional<String> owner(Variable codes) {
        if (codes.isMeasurement()) {
            return Optional.empty();
        }
        return product.variables().stream()
                .filter(Variable::isMeasurement)
                .map(Variable::name)
                .filter(name -> codes.name().startsWith(name + "_"))
                .max(Comparator.comparingInt(String::length));
    }

    private Content column(int column) {
        return out -> draft.rows().copy(column, out);
    }

    private Dimension dimension(Axis axis) {
        return requireNonNull(axes.get(axis.name()));
    }

    private boolean isCoordinate(Variable variable) {
        return profile && variable.name().equals(DEPTH);
    }

    private static boolean hasRows(Variable variable) {
        return variable.scope() == Variable.Scope.SAMPLE;
    }
}
