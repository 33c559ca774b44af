package example;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.photic.instruments.Families;
import org.photic.instruments.family.Chain;
import org.photic.instruments.family.Configuration;
import org.photic.instruments.family.Instrument;
import org.photic.instruments.family.Output;
import org.photic.instruments.family.Pieces;
import org.photic.instruments.family.Source;
import org.photic.instruments.settings.Settings;
import org.photic.instruments.state.State;
import org.photic.model.Attachment;
import org.photic.model.Product;
import org.photic.model.RawBody;
import org.photic.model.Sample;
import org.photic.optics.water.Pss78;

/** Prints the chlorophyll of an ac-s file. Arguments: RAW_FILE DEVICE_FILE */
public class Chlorophyll implements Pieces, Output {
    private final Chain chain;

    private Chlorophyll(Instrument meter) {
        chain = meter.chain(State.inMemory(), this);
    }

    public static void main(String[] arguments) throws IOException {
        // The science is plain functions: here, salinity from S/m, degrees Celsius and dbar.
        System.out.println("salinity " + Pss78.salinity(4.2914, 15, 0));

        // An instrument is a framer, which finds the frames in bytes, and a chain, which makes products of them.
        Path raw = Path.of(arguments[0]);
        Attachment device = Attachment.of(arguments[1], Files.readAllBytes(Path.of(arguments[1])));
        List<Configuration.CalibrationFile> calibrations = List.of(new Configuration.CalibrationFile(device, null));
        Instrument meter = Families.named("ac-s")
                .orElseThrow()
                .configure(new Configuration(Settings.none(), calibrations, Double.NaN, Double.NaN));

        Chlorophyll printer = new Chlorophyll(meter);
        try (InputStream bytes = Files.newInputStream(raw)) {
            meter.framer(Source.of(raw), printer).read(bytes);
        }
        printer.chain.finish();
    }

    @Override
    public void add(RawBody.Piece piece) {
        if (piece instanceof RawBody.Frame frame) {
            chain.accept(frame);
        }
    }

    @Override
    public void emit(Product product, Sample sample) {
        product.variable("chlorophyll")
                .ifPresent(
                        found -> System.out.println(Instant.ofEpochMilli(sample.time()) + " " + sample.value(found)));
    }

    @Override
    public void warn(String text) {
        System.err.println(text);
    }

    @Override
    public void warn(long time, String text) {
        warn(text);
    }

    @Override
    public void end(Product product) {}

    @Override
    public void share(Product product, Sample sample) {}
}
