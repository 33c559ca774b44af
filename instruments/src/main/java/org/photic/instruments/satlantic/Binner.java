package org.photic.instruments.satlantic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.photic.instruments.family.Output;
import org.photic.instruments.satlantic.correction.Descent;
import org.photic.instruments.satlantic.correction.Signal;
import org.photic.instruments.satlantic.derived.CastProducts;
import org.photic.instruments.satlantic.derived.MooredProducts;
import org.photic.instruments.satlantic.derived.Site;
import org.photic.instruments.satlantic.grid.Binned;
import org.photic.instruments.satlantic.grid.DepthGrid;
import org.photic.instruments.satlantic.grid.TimeGrid;
import org.photic.instruments.satlantic.table.Feed;
import org.photic.instruments.satlantic.table.Provenance;
import org.photic.instruments.satlantic.table.Sheet;
import org.photic.instruments.satlantic.table.Table;
import org.photic.instruments.state.Cell;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Level;
import org.photic.model.Product;
import org.photic.model.Sample;
import org.photic.optics.qc.Span;

/** Levels 3 and 4: a pair of products for each cast, and running ones for the windows of an instrument that stays put. */
final class Binner {
    private final SatlanticSettings settings;
    private final List<Feed> feeds;
    private final Site site;
    private final Provenance provenance;
    private final Output output;

    /** The feeds that the running products have, by index: all that have had a value so far. */
    private final Cell<BitSet> heard;

    private final Cell<Boolean> anyBins;
    private final Cell<Boolean> anyProfiling;

    private record Page(Product product, Sheet sheet) {}

    Binner(SatlanticSettings settings, List<Feed> feeds, Site site, Provenance provenance, State state, Output output) {
        this.settings = settings;
        this.feeds = feeds;
        this.site = site;
        this.provenance = provenance;
        this.output = output;
        heard = state.cell(
                "heard",
                Codec.of(
                        (out, set) -> Codec.BYTES.write(out, set.toByteArray()),
                        in -> BitSet.valueOf(Codec.BYTES.read(in))),
                new BitSet());
        anyBins = state.cell("binned", Codec.BOOLEAN, false);
        anyProfiling = state.cell("profiled", Codec.BOOLEAN, false);
    }

    void cast(List<Signal> signals, long origin, Descent descent) {
        Table grid = new DepthGrid(descent, settings.grid()).of(signals, origin);
        Table bins = Binned.byDepth(grid, settings.grid());
        if (bins.height() > 0) {
            List<Page> pages = tables(grid, bins, Sheet::ofProfile);
            pages.add(page(Level.L4, "", CastProducts.of(bins, settings.derived(), site), bins));
            for (Page page : pages) {
                Product profile = descent.direction().profileOf(page.product());
                emit(new Page(profile, page.sheet()));
                output.end(profile);
            }
        }
    }

    /** Sends the bins whose centres lie from one time up to another, in ms. */
    void window(List<Signal> signals, long origin, long start, long end) {
        IdentityHashMap<Feed, Signal> sent = new IdentityHashMap<>();
        signals.stream().filter(signal -> !signal.isEmpty()).forEach(signal -> sent.put(signal.feed(), signal));
        BitSet now = (BitSet) heard.get().clone();
        IntStream.range(0, feeds.size())
                .filter(i -> sent.containsKey(feeds.get(i)))
                .forEach(now::set);
        if (!now.equals(heard.get())) {
            endRunning();
            heard.set(now);
        }
        pages(sent, origin, start, end, site).forEach(this::emit);
    }

    void endBurst(boolean profiling) {
        anyProfiling.set(anyProfiling.get() || profiling);
    }

    void finish() {
        endRunning();
        if (!anyBins.get()) {
            site.warnings()
                    .accept(
                            anyProfiling.get()
                                    ? "There are no bins: no cast of at least cast_min_span with usable frames was found. If the instruments stayed at one depth, set deployment to buoy or chain."
                                    : "There are no bins: no radiometer sent usable frames for as long as time_interval.");
        }
    }

    /** The products of no rows are those of any rows, so they need not be remembered. */
    private void endRunning() {
        if (!heard.get().isEmpty()) {
            pages(
                            new IdentityHashMap<>(),
                            0,
                            0,
                            0,
                            new Site(site.latitude(), site.longitude(), site.medium(), text -> {}))
                    .forEach(page -> output.end(page.product()));
        }
    }

    private List<Page> pages(IdentityHashMap<Feed, Signal> sent, long origin, long start, long end, Site where) {
        List<Signal> signals = heard.get().stream()
                .mapToObj(feeds::get)
                .map(feed -> sent.getOrDefault(feed, Signal.silent(feed)))
                .toList();
        Span own = new Span((start - origin) / 1000.0, (end - origin - 1) / 1000.0);
        double margin = settings.cuts().margin() / 1000.0;
        Table grid = TimeGrid.of(
                signals,
                origin,
                new Span(own.min() - margin, own.max() + margin),
                settings.cadence().gapLimit() / 1000.0,
                settings.grid());
        Table all = Binned.byTime(grid, settings.grid());
        Table bins = all.where(row -> own.contains(all.coordinate()[row]));
        List<Page> pages = tables(
                grid.where(row -> own.contains(grid.coordinate()[row]) && grid.hasLightAt(row)),
                bins,
                table -> new Sheet(table.times()));
        MooredProducts.of(bins, settings.derived(), where)
                .forEach((part, sheet) -> pages.add(page(Level.L4, part, sheet, bins)));
        return pages;
    }

    /** Level 3, after level 2s if that is wanted. */
    private List<Page> tables(Table grid, Table bins, Function<Table, Sheet> blank) {
        List<Page> pages = new ArrayList<>();
        if (output.wants(Level.L2s)) {
            pages.add(page(Level.L2s, "", grid.writeTo(blank.apply(grid)), grid));
        }
        pages.add(page(Level.L3, "", bins.writeTo(blank.apply(bins)), bins));
        return pages;
    }

    private Page page(Level level, String part, Sheet sheet, Table bins) {
        return new Page(
                sheet.product(
                        level,
                        part,
                        provenance.with(bins.entries().stream()
                                .map(entry -> entry.feed().device()))),
                sheet);
    }

    private void emit(Page page) {
        for (Sample sample : page.sheet().samples(page.product())) {
            output.emit(page.product(), sample);
            anyBins.set(true);
        }
    }
}
