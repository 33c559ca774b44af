package org.photic.sinks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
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
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.photic.model.Axis;
import org.photic.model.Product;
import org.photic.model.Quantity;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Content;
import org.photic.sinks.netcdf.Dimension;
import org.photic.sinks.netcdf.Field;
import org.photic.sinks.netcdf.Group;
import org.photic.sinks.netcdf.Names;

/** Says which NetCDF variables a file has, by the CF conventions. */
final class ProductFields {
    static final String TIME = "time";
    static final String LATITUDE = "latitude", LONGITUDE = "longitude";

    private static final String DEPTH = Quantity.DEPTH.name();

    private static final String EPOCH = "milliseconds since 1970-01-01";
    private static final String CONTENT_TYPE = "coverage_content_type";
    private static final Pattern QARTOD_TEST =
            Pattern.compile(".*_qc_(gross_range|climatology|spike|rate_of_change|flat_line|gap)");

    private final Draft draft;
    private final Product product;
    private final boolean profile;
    private final Dimension rows;
    private final Names names;
    private final String feature;
    private final Map<String, Dimension> axes = new HashMap<>();
    /** The name that each of the product's variables has in the file. */
    private final Map<String, String> nameOf = new HashMap<>();
    /** The names of the flags, states and errors of each measurement. */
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
            owners(variable)
                    .forEach(owner -> ancillaries
                            .computeIfAbsent(owner, key -> new ArrayList<>())
                            .add(name));
        }
        feature = names.claim(Coverage.Geometry.of(product).role());
    }

    static List<Field> of(Draft draft) {
        return new ProductFields(draft).all();
    }

    /**
     * All that a file of these rows holds, with the user's own attributes. The recipe is not in the digest, so a
     * calibration that is added for other times makes no new revision.
     */
    static Group file(Draft draft, Map<String, String> own) throws IOException {
        return file(draft, own, field -> true);
    }

    /** The same with a digest that leaves out the rows, but for their times, so that they need not all be read again. */
    static Group preview(Draft draft, Map<String, String> own) throws IOException {
        return file(draft, own, field -> isTime(field) || !(field.content() instanceof Content.Growing));
    }

    private static Group file(Draft draft, Map<String, String> own, Predicate<Field> digested) throws IOException {
        ProductFields parts = new ProductFields(draft);
        List<Field> fields = parts.all();
        Coverage coverage = new Coverage(Coverage.Geometry.of(parts.product), new Group(new Attributes(), fields));
        Attributes lasting = GlobalAttributes.lasting(draft.series(), coverage, own);
        String digest =
                ContentDigest.of(lasting, fields.stream().filter(digested).toList());
        fields.addAll(EmbeddedFiles.ofRecipe(draft.series(), parts.names));
        return new Group(GlobalAttributes.complete(lasting, draft.series(), digest), fields);
    }

    /** Whether a field holds the rows' times, in the form in which they are written. */
    static boolean isTime(Field field) {
        return field.type() == Field.Type.LONG
                && field.dimensions().size() == 1
                && field.attributes().get("units").orElse("").matches(EPOCH + "( 00:00:00)?");
    }

    /** False for an embedded file, and for the name and position that CF gives the platform. */
    static boolean isData(Field field) {
        boolean isPlatform = field.dimensions().isEmpty()
                && field.attributes().get(CONTENT_TYPE).equals(Optional.of("coordinate"));
        return !isPlatform && !EmbeddedFiles.includes(field);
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
        Series.Origin origin = draft.series().origin();
        position(LATITUDE, origin.latitude(), "degrees_north", "Y").ifPresent(fields::add);
        position(LONGITUDE, origin.longitude(), "degrees_east", "X").ifPresent(fields::add);
        Attributes role = coordinate("Name of the platform", "platform_name")
                .text("cf_role", Coverage.Geometry.of(product).role());
        fields.add(Field.ofText(feature, origin.platform(), role));
        fields.addAll(EmbeddedFiles.ofCalibrations(product, names));
        return fields;
    }

    /** The platform's, unless the product has its own. If the deployment gives none, an attribute of the product may. */
    private Optional<Field> position(String name, double deployed, String units, String axis) {
        if (nameOf.containsValue(name)) {
            return Optional.empty();
        }
        String stated = product.attributes().getOrDefault(name, "");
        double degrees =
                Double.isNaN(deployed) && stated.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(stated) : deployed;
        Attributes attributes = coordinate("The platform's " + name, name)
                .text("units", units)
                .text("axis", axis)
                .fillValue(Double.NaN);
        return Optional.of(new Field(name, Field.Type.DOUBLE, List.of(), attributes, Content.of(new double[] {
            Coverage.eastOfGreenwich(degrees)
        })));
    }

    private static Attributes coordinate(String description, String standardName) {
        return new Attributes()
                .text("long_name", description)
                .text("standard_name", standardName)
                .text(CONTENT_TYPE, "coordinate");
    }

    private Field time() {
        Attributes attributes = coordinate("Time of measurement", "time")
                .text("units", EPOCH + " 00:00:00")
                .text("calendar", "standard")
                .text("axis", "T");
        addAncillaries(TIME, attributes);
        return new Field(TIME, Field.Type.LONG, List.of(rows), attributes, column(Columns.TIME));
    }

    private Field wavelengths(Axis axis) {
        Dimension dimension = dimension(axis);
        Attributes attributes =
                coordinate(axis.description(), "radiation_wavelength").text("units", "nm");
        return new Field(
                dimension.name(), Field.Type.DOUBLE, List.of(dimension), attributes, Content.of(axis.wavelengths()));
    }

    private Field measurement(Variable variable) {
        Attributes attributes = attributesOf(variable);
        if (isCoordinate(variable)) {
            attributes.text("axis", "Z");
        } else {
            attributes.fillValue(Double.NaN);
        }
        if (variable.name().equals(DEPTH)) {
            attributes.text("positive", "down");
        }
        addAncillaries(variable.name(), attributes);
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
        Attributes attributes = attributesOf(variable);
        addMeanings(variable.meanings(), attributes);
        // A fill value makes xarray turn the codes into floats, so it is declared only where it occurs.
        if (hasRows(variable)) {
            int column = draft.columns().of(variable);
            if (draft.rows().hasMissingCodes(column)) {
                attributes.fillValue(CodeBuffer.MISSING);
            }
            return field(variable, attributes, column(column));
        }
        byte[] codes = draft.head().flags(variable);
        if (codes.length == 0) {
            codes = new byte[variable.width()];
            Arrays.fill(codes, CodeBuffer.MISSING);
            attributes.fillValue(CodeBuffer.MISSING);
        }
        return field(variable, attributes, Content.of(codes));
    }

    /** A variable's own attributes, over those that follow from its role. */
    private Attributes attributesOf(Variable variable) {
        Map<String, String> texts = new HashMap<>();
        Matcher test = QARTOD_TEST.matcher(variable.name());
        switch (variable.role()) {
            case MEASUREMENT -> {
                if (isPosition(variable)) {
                    texts.put("standard_name", variable.name());
                }
            }
            case AGGREGATE -> texts.put("standard_name", "aggregate_quality_flag");
            case TEST ->
                texts.put("standard_name", test.matches() ? test.group(1) + "_test_quality_flag" : "quality_flag");
            case STATE -> texts.put("standard_name", "status_flag");
        }
        texts.put(
                CONTENT_TYPE,
                switch (variable.role()) {
                    case MEASUREMENT -> isCoordinate(variable) ? "coordinate" : "physicalMeasurement";
                    case AGGREGATE, TEST -> "qualityInformation";
                    case STATE -> "auxiliaryInformation";
                });
        texts.putAll(variable.attributes());
        return new Attributes().texts("", texts);
    }

    private void addAncillaries(String owner, Attributes attributes) {
        List<String> others = ancillaries.get(owner);
        if (others != null) {
            attributes.text("ancillary_variables", String.join(" ", others));
        }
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
        }
        if (!isCoordinate(variable) && !isPosition(variable)) {
            String place = String.join(" ", LATITUDE, LONGITUDE, feature);
            attributes.text("coordinates", profile && hasRows(variable) ? TIME + " " + place : place);
        }
        Axis axis = variable.axis();
        if (axis != null) {
            dimensions.add(dimension(axis));
        }
        Field.Type type = variable.isMeasurement() ? Field.Type.DOUBLE : Field.Type.BYTE;
        return new Field(requireNonNull(nameOf.get(variable.name())), type, dimensions, attributes, content);
    }

    /**
     * What codes or an error belong to: the measurement with the longest name that theirs starts with. A test of the
     * whole sample belongs to each that has an aggregate.
     */
    private List<String> owners(Variable variable) {
        if (variable.isMeasurement() && !variable.name().endsWith("_standard_error")) {
            return List.of();
        }
        List<String> measurements = product.variables().stream()
                .filter(Variable::isMeasurement)
                .map(Variable::name)
                .toList();
        if (variable.name().startsWith("qc_")) {
            return measurements.stream()
                    .filter(name -> product.variable(name + "_qc").isPresent())
                    .toList();
        }
        return Stream.concat(measurements.stream(), Stream.of(TIME))
                .filter(name -> variable.name().startsWith(name + "_"))
                .max(Comparator.comparingInt(String::length))
                .stream()
                .toList();
    }

    private Content column(int column) {
        return draft.rows().column(column);
    }

    private Dimension dimension(Axis axis) {
        return requireNonNull(axes.get(axis.name()));
    }

    private boolean isCoordinate(Variable variable) {
        return profile && variable.name().equals(DEPTH);
    }

    private static boolean isPosition(Variable variable) {
        return variable.name().equals(LATITUDE) || variable.name().equals(LONGITUDE);
    }

    private static boolean hasRows(Variable variable) {
        return variable.scope() == Variable.Scope.SAMPLE;
    }
}
