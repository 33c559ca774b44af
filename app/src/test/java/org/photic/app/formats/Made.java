package org.photic.app.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.photic.model.ProductListener;
import org.photic.model.QcEvent;
import org.photic.model.Rejection;
import org.photic.model.Sample;
import org.photic.model.Series;

/** All that a pipeline has made. */
final class Made implements ProductListener {
    final List<Row> rows = new ArrayList<>();
    final List<End> ends = new ArrayList<>();
    final List<Rejection> rejections = new ArrayList<>();
    final List<QcEvent> events = new ArrayList<>();

    record Row(Series series, long row, Sample sample) {}

    record End(Series series, long rows) {}

    @Override
    public void sample(Series series, long row, Sample sample) {
        rows.add(new Row(series, row, sample));
    }

    @Override
    public void complete(Series series, long count) {
        ends.add(new End(series, count));
    }

    @Override
    public void rejection(Rejection rejection) {
        rejections.add(rejection);
    }

    @Override
    public void event(QcEvent event) {
        events.add(event);
    }

    /** A line for each thing made since the last call, with every digit of its values. */
    List<String> drain() {
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(String.join(
                " ",
                row.series().id(),
                row.row() + "@" + row.sample().time(),
                Arrays.deepToString(row.sample().values()),
                Arrays.deepToString(row.sample().flags()))));
        ends.forEach(end -> lines.add(end.series().id() + " ends after " + end.rows()));
        rejections.forEach(rejection -> lines.add(rejection.stray().reason()));
        events.forEach(event -> lines.add(event.toString()));
        Stream.of(rows, ends, rejections, events).forEach(List::clear);
        return lines;
    }
}
