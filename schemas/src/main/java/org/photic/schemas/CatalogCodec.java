package org.photic.schemas;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.photic.model.Attachment;
import org.photic.model.Axis;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.RawBody;
import org.photic.model.Recipe;
import org.photic.model.Series;
import org.photic.model.Variable;

/** The records of {@link Topic#CATALOG}. */
final class CatalogCodec {
    static final Codec<CatalogEntry> CODEC = Codec.of("catalog-entry.avsc", CatalogCodec::write, CatalogCodec::read);

    private CatalogCodec() {}

    private static void write(CatalogEntry entry, AvroOutput out) throws IOException {
        Series series = entry.outline();
        Series.Origin origin = series.origin();
        out.writeString(series.id());
        out.writeString(origin.platform());
        out.writeString(origin.instrument());
        out.writeString(origin.type());
        out.writeDouble(origin.latitude());
        out.writeDouble(origin.longitude());
        out.writeStringMap(origin.settings());
        out.writeString(series.software());
        out.writeInt(series.revision());
        out.writeArray(series.recipe().setups().entrySet(), (setup, to) -> {
            to.writeString(setup.getKey());
            RawCodec.writeDeployed(setup.getValue(), to);
        });
        writeProduct(series.product(), out);
        out.writeOptional(entry.rows(), (rows, to) -> to.writeLong(rows));
    }

    private static CatalogEntry read(AvroInput in) throws IOException {
        String id = in.readString();
        Series.Origin origin = new Series.Origin(
                in.readString(),
                in.readString(),
                in.readString(),
                in.readDouble(),
                in.readDouble(),
                in.readSortedStringMap());
        String software = in.readString();
        int revision = in.readInt();
        Map<String, RawBody.Setup> setups = new LinkedHashMap<>();
        in.forEachItem(() -> setups.put(in.readString(), RawCodec.readDeployed(in)));
        Recipe recipe = Recipe.of(setups, sha256 -> new byte[0]);
        Series series = new Series(id, origin, software, revision, readProduct(in), recipe);
        return CatalogEntry.of(series, in.readOptional(AvroInput::readLong));
    }

    private static void writeProduct(Product product, AvroOutput out) throws IOException {
        out.writeEnum(product.level());
        out.writeString(product.part());
        out.writeEnum(product.dimension());
        out.writeArray(product.axes(), CatalogCodec::writeAxis);
        out.writeArray(product.variables(), CatalogCodec::writeVariable);
        out.writeStringMap(product.attributes());
        out.writeArray(product.files(), (file, to) -> {
            to.writeString(file.name());
            to.writeString(file.sha256());
        });
    }

    private static Product readProduct(AvroInput in) throws IOException {
        return new Product(
                in.readEnum(Level.values()),
                in.readString(),
                in.readEnum(Product.Dimension.values()),
                in.readArray(new VariableReader(in.readArray(CatalogCodec::readAxis))),
                in.readMap(AvroInput::readString),
                in.readArray(file -> new Attachment(file.readString(), file.readString(), new byte[0])));
    }

    private static void writeAxis(Axis axis, AvroOutput out) throws IOException {
        out.writeString(axis.name());
        out.writeString(axis.description());
        out.writeDoubles(axis.wavelengths());
    }

    private static Axis readAxis(AvroInput in) throws IOException {
        return new Axis(in.readString(), in.readString(), in.readDoubles());
    }

    private static void writeVariable(Variable variable, AvroOutput out) throws IOException {
        out.writeString(variable.name());
        out.writeEnum(variable.role());
        out.writeEnum(variable.scope());
        out.writeOptional(variable.axis(), (axis, to) -> to.writeString(axis.name()));
        out.writeStringMap(variable.attributes());
        out.writeArray(variable.meanings().entrySet(), (meaning, to) -> {
            to.writeInt(meaning.getKey());
            to.writeString(meaning.getValue());
        });
    }

    /** Reads one product's variables, giving them their slots in order. */
    private static final class VariableReader implements AvroInput.Reader<Variable> {
        private final List<Axis> axes;
        private int measurements;
        private int codes;

        VariableReader(List<Axis> axes) {
            this.axes = axes;
        }

        @Override
        public Variable read(AvroInput in) throws IOException {
            String name = in.readCommonString();
            Variable.Role role = in.readEnum(Variable.Role.values());
            Variable.Scope scope = in.readEnum(Variable.Scope.values());
            int slot = role == Variable.Role.MEASUREMENT ? measurements++ : codes++;
            Axis axis = in.readOptional(from -> axisNamed(from.readString()));
            Map<String, String> attributes = in.readCommonStringMap();
            SortedMap<Byte, String> meanings = new TreeMap<>();
            in.forEachItem(() -> meanings.put(in.readCode(), in.readCommonString()));
            return new Variable(name, role, scope, slot, axis, attributes, Collections.unmodifiableSortedMap(meanings));
        }

        private Axis axisNamed(String name) throws IOException {
            return axes.stream()
                    .filter(axis -> axis.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IOException("it has no axis named " + name));
        }
    }
}
