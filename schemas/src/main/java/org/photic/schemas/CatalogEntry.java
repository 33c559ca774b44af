package org.photic.schemas;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.photic.model.Attachment;
import org.photic.model.Product;
import org.photic.model.Recipe;
import org.photic.model.Series;

/** What the catalog says of a series. It names the product's files; their bytes are in {@link Topic#ATTACHMENTS}. */
public final class CatalogEntry {
    private static final byte[] LEFT_OUT = {};

    private final Series outline;
    private final @Nullable Long rows;

    private CatalogEntry(Series outline, @Nullable Long rows) {
        this.outline = outline;
        this.rows = rows;
    }

    /** The entry of a series that is still open, if {@code rows} is null, or else complete. */
    public static CatalogEntry of(Series series, @Nullable Long rows) {
        return new CatalogEntry(withFiles(series, sha256 -> LEFT_OUT), rows);
    }

    /** The series' id, which is the entry's key. */
    public String id() {
        return outline.id();
    }

    /** How many samples the series has; null while it is open. */
    public @Nullable Long rows() {
        return rows;
    }

    /** The keys of the attachments that {@link #toSeries} will ask for. */
    public List<String> attachmentKeys() {
        return outline.attachments().stream().map(Attachment::sha256).toList();
    }

    /** The whole series, given the bytes of each of its files. */
    public Series toSeries(Function<String, byte[]> bytesBySha256) {
        return withFiles(outline, bytesBySha256);
    }

    /** The series, with its files empty. */
    Series outline() {
        return outline;
    }

    private static Series withFiles(Series series, Function<String, byte[]> bytesBySha256) {
        Product product = series.product();
        return new Series(
                series.id(),
                series.origin(),
                series.software(),
                series.revision(),
                new Product(
                        product.level(),
                        product.part(),
                        product.dimension(),
                        product.variables(),
                        product.attributes(),
                        filled(product.files(), series, bytesBySha256)),
                new Recipe(series.recipe().setups(), filled(series.recipe().files(), series, bytesBySha256)));
    }

    private static List<Attachment> filled(
            List<Attachment> named, Series series, Function<String, byte[]> bytesBySha256) {
        List<Attachment> files = new ArrayList<>();
        for (Attachment file : named) {
            byte[] bytes = requireNonNull(
                    bytesBySha256.apply(file.sha256()),
                    () -> "Series " + series.id() + " needs " + file.name() + ", SHA-256 " + file.sha256());
            files.add(new Attachment(file.name(), file.sha256(), bytes));
        }
        return List.copyOf(files);
    }
}
