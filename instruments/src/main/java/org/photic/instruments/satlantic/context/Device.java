package org.photic.instruments.satlantic.context;

import java.util.List;
import java.util.Optional;
import org.photic.instruments.satlantic.definition.InstrumentFile;
import org.photic.model.Attachment;

/**
 * The sender of one kind of frame, with the frames of its closed shutter.
 *
 * @param part names its products
 * @param role of its ancillary sensors
 * @param toSurface of its ancillary sensors, in m
 */
public record Device(
        String part,
        InstrumentFile file,
        Optional<InstrumentFile> darkFile,
        Role role,
        boolean wet,
        double toSurface,
        List<Head> heads) {
    /** Its files, each once. */
    public List<Attachment> sources() {
        return darkFile.map(InstrumentFile::source)
                .filter(dark -> !dark.sha256().equals(file.source().sha256()))
                .map(dark -> List.of(file.source(), dark))
                .orElse(List.of(file.source()));
    }
}
