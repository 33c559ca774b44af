package org.photic.sinks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.photic.model.BadInputException;
import org.photic.model.Level;

/** Archives products that are in files already, in another format or folder. */
public final class Conversion implements AutoCloseable {
    private final Path out;
    private final Scratch scratch;
    private final Shelf shelf;

    public Conversion(Path out, ArchiveSettings.Format format, boolean compress) {
        this.out = out;
        scratch = new Scratch(out);
        shelf = new Shelf(
                out,
                scratch,
                new ArchiveSettings(Set.of(Level.values()), Set.of(format), compress, origin -> Map.of()));
    }

    /** Gives the file that now holds the product. */
    public Path add(ProductFile product) {
        return shelf.put(product.contents()).get(0).path();
    }

    @Override
    public void close() {
        try {
            scratch.close();
        } catch (IOException e) {
            throw BadInputException.cannot("tidy", out, e);
        }
    }
}
