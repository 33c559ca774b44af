package org.photic.console.live;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.photic.console.web.Table;
import org.photic.model.Attachment;
import org.photic.model.Axis;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.model.Series;
import org.photic.model.Variable;
import org.photic.schemas.SampleRecord;

/** The latest rows of one product of one instrument. */
final class History {
    static final int MAX_ROWS = 1200;

    private final Deque<Row> rows = new ArrayDeque<>();
    private Series series;
    /** The series' first row, which alone has the values that belong to all of it. */
    private @Nullable Row head;
    /** Changes whenever the rows start afresh, so that no cursor from before is taken for one of these. */
    private String epoch = UUID.randomUUID().toString();

    private long added;
    private long bytes;
    private long newest = Long.MIN_VALUE;

    /**
     * Rows for a reader.
     *
     * @param cursor what to ask with next, to get only the rows that follow these
     * @param continues whether these rows follow those of the cursor that was asked with, or else replace them
     * @param held how many rows there are in all
     */
    record Page(String cursor, boolean continues, int held, Table table) {}

    private record Row(long time, float[][] values, byte[][] codes) {
        private static final int BYTES_OF_AN_ARRAY = 24;

        static Row of(Sample sample) {
            return new Row(
                    sample.time(),
                    Arrays.stream(sample.values()).map(Table::rounded).toArray(float[][]::new),
                    Arrays.stream(sample.flags()).map(Table::packed).toArray(byte[][]::new));
        }

        Object of(Variable variable) {
            return variable.isMeasurement() ? values[variable.slot()] : codes[variable.slot()];
        }

        long bytes() {
            long bytes = 3 * BYTES_OF_AN_ARRAY;
            for (float[] spectrum : values) {
                bytes += BYTES_OF_AN_ARRAY + (long) Float.BYTES * spectrum.length;
            }
            for (byte[] spectrum : codes) {
                bytes += spectrum.length > 1 ? BYTES_OF_AN_ARRAY + spectrum.length : Long.BYTES;
            }
            return bytes;
        }
    }

    History(Series series) {
        this.series = series;
    }

    /** Takes a row, unless it is of another series and older than what is here, as are old files loaded beside live data. */
    boolean add(Series of, SampleRecord record, long arrived) {
        boolean sameSeries = of.id().equals(series.id());
        if (!sameSeries && record.time() < newest) {
            return false;
        }
        if (!sameSeries) {
            turnTo(of);
        }
        Row row = Row.of(record.toSample(series.product()));
        head = record.row() == 0 ? row : head;
        // Nothing is measured after it arrives, so a frame dated far ahead keeps out no others.
        newest = Math.max(newest, Math.min(record.time(), arrived));
        rows.add(row);
        added++;
        bytes += row.bytes();
        keepAtMost(MAX_ROWS);
        return true;
    }

    /** Lets go of the oldest eighth of the rows. */
    void shrink() {
        keepAtMost(rows.size() * 7 / 8);
    }

    long bytes() {
        return bytes;
    }

    int size() {
        return rows.size();
    }

    Series series() {
        return series;
    }

    Page after(String cursor) {
        long missed = cursor.matches(epoch + ":\\d{1,18}")
                ? added - Long.parseLong(cursor.substring(epoch.length() + 1))
                : -1;
        boolean continues = missed >= 0 && missed <= rows.size();
        List<Row> wanted =
                rows.stream().skip(continues ? rows.size() - missed : 0).toList();
        Product product = series.product();
        Table table = new Table(
                product.dimension(),
                attributes(),
                wanted.stream().mapToLong(Row::time).toArray(),
                product.variables().stream()
                        .map(variable -> column(variable, wanted))
                        .toList());
        return new Page(epoch + ":" + added, continues, rows.size(), table);
    }

    /** A time series runs on through a new series that has the same variables, limits and calibration. */
    private void turnTo(Series next) {
        if (next.product().dimension() == Product.Dimension.DEPTH
                || !layoutOf(next).equals(layoutOf(series))) {
            keepAtMost(0);
            epoch = UUID.randomUUID().toString();
        }
        series = next;
        head = null;
    }

    private static List<Object> layoutOf(Series series) {
        Product product = series.product();
        return List.of(
                product.dimension(),
                product.files().stream().map(Attachment::sha256).toList(),
                product.variables().stream()
                        .map(variable -> List.of(variable.name(), variable.width(), variable.attributes()))
                        .toList());
    }

    private void keepAtMost(int count) {
        while (rows.size() > count) {
            bytes -= rows.removeFirst().bytes();
        }
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new TreeMap<>(series.product().attributes());
        series.origin().settings().forEach((key, value) -> attributes.put("setting_" + key, value));
        List<Attachment> files = series.product().files();
        attributes.put("calibration_files", files.stream().map(Attachment::name).collect(joining("\n")));
        attributes.put(
                "calibration_sha256", files.stream().map(Attachment::sha256).collect(joining("\n")));
        attributes.put("series", series.id());
        attributes.put("revision", Integer.toString(series.revision()));
        attributes.put("software", series.software());
        return attributes;
    }

    private Table.Column column(Variable variable, List<Row> wanted) {
        boolean perRow = variable.scope() == Variable.Scope.SAMPLE;
        Axis axis = variable.axis();
        return new Table.Column(
                variable.name(),
                perRow,
                axis == null ? null : axis.wavelengths(),
                variable.attributes(),
                variable.meanings(),
                (perRow ? wanted.stream() : Stream.ofNullable(head))
                        .map(row -> row.of(variable))
                        .toList());
    }
}
