package org.photic.instruments.stage;

import java.util.Optional;
import java.util.function.Consumer;
import org.photic.instruments.state.Backlog;
import org.photic.instruments.state.Codec;
import org.photic.instruments.state.State;
import org.photic.model.Sample;
import org.photic.optics.qc.SeriesTest;

/** Runs a plan's tests on a stream. A sample leaves once the last neighbour that a test needs has come. */
public final class QualityControl {
    private final QcPlan plan;
    private final int lookBack;
    private final int lookAhead;
    private final Backlog<Sample> window;
    private final Consumer<Sample> next;

    public QualityControl(QcPlan plan, State state, Consumer<Sample> next) {
        this.plan = plan;
        this.next = next;
        lookBack = plan.tests().mapToInt(SeriesTest::lookBack).max().orElse(0);
        lookAhead = plan.tests().mapToInt(SeriesTest::lookAhead).max().orElse(0);
        window = state.backlog("window", Codec.SAMPLE);
    }

    /** The newest sample of the burst under way. */
    public Optional<Sample> last() {
        return window.isEmpty() ? Optional.empty() : Optional.of(window.last());
    }

    /** Whether a sample at this time follows the last one, and by no more than a gap in ms. */
    public boolean continuesBurst(long time, long gap) {
        return !window.isEmpty()
                && time >= window.last().time()
                && time - window.last().time() <= gap;
    }

    /** Whether, at this time, no sample has come for more than a gap in ms. */
    public boolean isQuietAt(long time, long gap) {
        return window.isEmpty() || time - window.last().time() > gap;
    }

    public void add(Sample sample) {
        window.add(sample);
        if (window.size() > lookAhead) {
            next.accept(plan.flag(window, window.size() - 1 - lookAhead));
        }
        window.drop(window.size() - Math.max(1, lookBack + lookAhead));
    }

    /** Sends the samples that still wait. No test will look across this point. */
    public void endBurst() {
        for (int i = Math.max(0, window.size() - lookAhead); i < window.size(); i++) {
            next.accept(plan.flag(window, i));
        }
        window.clear();
    }
}
