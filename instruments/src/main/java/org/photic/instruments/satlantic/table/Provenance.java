package org.photic.instruments.satlantic.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.photic.instruments.satlantic.context.Device;
import org.photic.model.Attachment;
import org.photic.model.ProductBuilder;

/** What a product says of its origin: the log's header, and the files that it was made with. */
public record Provenance(Map<String, String> attributes, List<Attachment> files) {
    /** The same with the files of some devices as well, each once. */
    public Provenance with(Stream<Device> devices) {
        Map<String, Attachment> all = new LinkedHashMap<>();
        Stream.concat(devices.flatMap(device -> device.sources().stream()), files.stream())
                .forEach(file -> all.putIfAbsent(file.sha256(), file));
        return new Provenance(attributes, List.copyOf(all.values()));
    }

    public ProductBuilder addTo(ProductBuilder product) {
        attributes.forEach(product::attribute);
        return product.files(files);
    }
}
