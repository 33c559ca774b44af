package org.photic.instruments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.photic.model.Level;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.RawBody;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Sha256;
import org.photic.model.Variable;

/** All that a pipeline has made. */
public final class Products implements ProductListener {
    private final Map<String, Rows> series = new LinkedHashMap<>();
    private final List<RawBody.Stray> strays = new ArrayList<>();
    private final List<QcEvent> events = new ArrayList<>();
    private final MessageDigest everything = Sha256.digest();

    /** One series. */
    public record Rows(Series series, List<Sample> samples) {
        public int size() {
            return samples.size();
        }

        public long time(int row) {
            return samples.get(row).time();
        }

        public Variable variable(String name) {
            return series.product().variable(name).orElseThrow(() -> new AssertionError("No variable " + name));
        }

        public double[] values(String name, int row) {
            return samples.get(row).values(variable(name));
        }

        public double value(String name, int row) {
            return samples.get(row).value(variable(name));
        }

        public double[] column(String name) {
            return IntStream.range(0, size())
                    .mapToDouble(row -> value(name, row))
                    .toArray();
        }

        public byte[] flags(String name, int row) {
            return samples.get(row).flags(variable(name));
        }

        /** One channel's flags, along the series. */
        public List<Integer> flagColumn(String name, int channel) {
            return IntStream.range(0, size())
                    .mapToObj(row -> (int) flags(name, row)[channel])
                    .toList();
        }

        public String state(String name, int row) {
            return variable(name).meanings().get(flags(name, row)[0]);
        }
    }

    @Override
    public void sample(Series of, long row, Sample sample) {
        List<Sample> samples = series.computeIfAbsent(of.id(), id -> new Rows(of, new ArrayList<>()))
                .samples();
        assertThat(row).isEqualTo(samples.size());
        samples.add(sample);
        note(of.id() + row + sample.time());
        for (double[] values : sample.values()) {
            ByteBuffer bits = ByteBuffer.allocate(Double.BYTES * values.length);
            Arrays.stream(values).forEach(value -> bits.putLong(Double.doubleToLongBits(value)));
            everything.update(bits.array());
        }
        Stream.of(sample.flags()).forEach(everything::update);
    }

    @Override
    public void complete(Series of, long rows) {
        assertThat(rows).isEqualTo(series.get(of.id()).size());
        note(of.id() + rows);
    }

    @Override
    public void rejection(Rejection rejection) {
        strays.add(rejection.stray());
    }

    @Override
    public void event(QcEvent event) {
        events.add(event);
        note(event.toString());
    }

    public List<Rows> all(String instrument, Level level) {
        return series.values().stream()
                .filter(rows -> rows.series().origin().instrument().equals(instrument)
                        && rows.series().product().level() == level)
                .toList();
    }

    public Rows only(String instrument, Level level) {
        assertThat(all(instrument, level))
                .as("the series of %s at %s", instrument, level)
                .hasSize(1);
        return all(instrument, level).get(0);
    }

    public List<RawBody.Stray> strays() {
        return strays;
    }

    public List<QcEvent> events() {
        return events;
    }

    public List<String> notices() {
        return events.stream()
                .flatMap(event ->
                        event.detail() instanceof QcEvent.Notice notice ? Stream.of(notice.text()) : Stream.empty())
                .toList();
    }

    /** A hash of every bit of every sample and event, in their order. Ask for it once. */
    public String fingerprint() {
        return HexFormat.of().formatHex(everything.digest());
    }

    private void note(String text) {
        everything.update(text.getBytes(UTF_8));
    }
}
