package org.photic.sinks;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.photic.model.BadInputException;
import org.photic.model.Series;
import org.photic.model.Sha256;
import org.photic.sinks.netcdf.Attributes;
import org.photic.sinks.netcdf.Group;
import org.photic.sinks.netcdf.NetcdfWriter;

/** Puts products in their places and in the manifests: whole or not at all, and never over another. */
final class Shelf {
    /**
     * Where a product is.
     *
     * @param written false if it was there already
     */
    record Place(Path path, boolean written) {}

    private final Path out;
    private final Scratch scratch;
    private final ArchiveSettings settings;

    /** A file that is on disk, but not yet in its place. */
    private record Ready(Path temporary, String sha256) implements Closeable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(temporary);
        }
    }

    Shelf(Path out, Scratch scratch, ArchiveSettings settings) {
        this.out = out;
        this.scratch = scratch;
        this.settings = settings;
    }

    /** Gives the files that hold these rows, one for each format. */
    List<ArchivedFile> put(Draft draft) {
        Series series = draft.series();
        try {
            return put(ProductFields.file(draft, settings.attributes().apply(series.origin()))).stream()
                    .map(place ->
                            new ArchivedFile(place.path(), series, draft.rows().count(), place.written()))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.cannot("write to", out, e);
        }
    }

    List<Place> put(Group product) {
        Label label = Label.of(product);
        List<Place> places = new ArrayList<>();
        for (ArchiveSettings.Format format : EnumSet.copyOf(settings.formats())) {
            Path path = FileNames.of(out, label, label.revision(), format);
            try {
                Disk.makeFolder(folderOf(path), out);
                places.add(
                        switch (format) {
                            case NETCDF -> putAlone(product, label);
                            case HDF5 ->
                                Manifest.change(folderOf(path), manifest -> putWithOthers(product, label, manifest));
                        });
            } catch (IOException e) {
                throw BadInputException.cannot("write", path, e);
            } catch (UncheckedIOException e) {
                throw BadInputException.cannot("write", path, requireNonNull(e.getCause()));
            }
        }
        return places;
    }

    /** The first revision that has the product already, or is free. */
    private Place putAlone(Group product, Label label) throws IOException {
        for (int revision = label.revision(); ; revision++) {
            Path path = FileNames.of(out, label, revision, ArchiveSettings.Format.NETCDF);
            if (!Files.exists(path, NOFOLLOW_LINKS)) {
                try (Ready file = write(named(product, label, revision))) {
                    if (Manifest.change(folderOf(path), manifest -> add(file, path, manifest))) {
                        return new Place(path, true);
                    }
                }
            }
            if (holds(path, label)) {
                return Manifest.change(folderOf(path), manifest -> found(path, manifest));
            }
        }
    }

    /** The file of its level that has the product already, or that it belongs in, or else a new one. */
    private Place putWithOthers(Group product, Label label, Manifest manifest) throws IOException {
        List<Path> near = FileNames.hdf5Near(out, label);
        for (Path path : near) {
            if (holds(path, label)) {
                return found(path, manifest);
            }
        }
        for (Path path : near) {
            if (join(product, label, path, manifest)) {
                return new Place(path, true);
            }
        }
        for (int revision = label.revision(); ; revision++) {
            Path path = FileNames.of(out, label, revision, ArchiveSettings.Format.HDF5);
            if (!Files.exists(path, NOFOLLOW_LINKS)) {
                try (Ready file = write(LevelFile.of(List.of(named(product, label, revision))))) {
                    if (add(file, path, manifest)) {
                        return new Place(path, true);
                    }
                }
            }
        }
    }

    /** A file that is not as its manifest says is left alone, so that its damage gets no new sum. */
    private boolean join(Group product, Label label, Path path, Manifest manifest) throws IOException {
        Optional<Ready> joined = look(path, file -> {
            List<Group> products = new ArrayList<>(
                    file.products().stream().map(ProductFile::contents).toList());
            if (!LevelFile.takes(products, product) || !manifest.vouchesFor(path)) {
                return Optional.empty();
            }
            products.add(named(product, label, Label.of(products.get(0)).revision()));
            return Optional.of(write(LevelFile.of(products)));
        });
        if (joined.isEmpty()) {
            return false;
        }
        try (Ready file = joined.get()) {
            return manifest.enter(path, file.sha256(), () -> Disk.replace(file.temporary(), path));
        }
    }

    private static boolean holds(Path path, Label label) throws IOException {
        return look(path, file -> Optional.ofNullable(file.attributes().get(GlobalAttributes.DIGEST)))
                .filter(digests -> digests.contains(label.digest()))
                .isPresent();
    }

    private interface Look<T> {
        Optional<T> at(ProductFile file) throws IOException;
    }

    /** Empty for a damaged or foreign file, which is left alone like any other. */
    private static <T> Optional<T> look(Path path, Look<T> look) throws IOException {
        try (ProductFile file = ProductFile.open(path)) {
            return look.at(file);
        } catch (BadInputException e) {
            if (e.getCause() instanceof IOException unreadable) {
                throw unreadable; // It may well hold these rows, which must not be doubled.
            }
            return Optional.empty();
        }
    }

    private static boolean add(Ready file, Path path, Manifest manifest) throws IOException {
        return manifest.enter(path, file.sha256(), () -> Disk.placeNew(file.temporary(), path));
    }

    /** Lists the file again if its manifest was lost. */
    private static Place found(Path path, Manifest manifest) throws IOException {
        if (!manifest.lists(path)) {
            manifest.enter(path, Manifest.sha256(path), () -> true);
        }
        return new Place(path, false);
    }

    private static Group named(Group product, Label label, int revision) {
        Attributes attributes =
                product.attributes().copy().set("revision", revision).set("id", FileNames.id(label, revision));
        return new Group(attributes, product.fields());
    }

    private Ready write(Group contents) throws IOException {
        Path temporary = scratch.newFile();
        MessageDigest digest = Sha256.digest();
        try (FileChannel file = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
            NetcdfWriter.write(
                    contents, settings.compress(), new DigestOutputStream(Channels.newOutputStream(file), digest));
            file.force(true);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(temporary);
            throw e;
        }
        return new Ready(temporary, HexFormat.of().formatHex(digest.digest()));
    }

    private static Path folderOf(Path path) {
        return requireNonNull(path.getParent());
    }
}
