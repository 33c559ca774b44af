package org.photic.console.live;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.photic.model.LinkStatus;

/**
 * The whole observatory at one moment.
 *
 * @param instruments worst first
 * @param alarms the open ones, most urgent first
 * @param webhook what is wrong with it, if there is one and it is failing
 */
record Overview(
        long time,
        FeedState feed,
        List<Instrument> instruments,
        List<Episode> alarms,
        @Nullable String webhook) {

    /**
     * One instrument.
     *
     * @param stalled whether its frames arrive but are not processed
     * @param rate frames a second, of late
     * @param shares of the latest L2 values, if there are any with flags
     * @param alarms how many are open, its platform's included
     */
    record Instrument(
            String platform,
            String instrument,
            String type,
            Health health,
            boolean stalled,
            @Nullable Link link,
            @Nullable Long lastFrame,
            double rate,
            @Nullable Shares shares,
            int alarms,
            int unacknowledged) {

        static final Comparator<Instrument> WORST_FIRST = Comparator.comparing(Instrument::health)
                .thenComparing(instrument -> instrument.unacknowledged() == 0)
                .thenComparing(Instrument::platform)
                .thenComparing(Instrument::instrument);
    }

    /** A {@link LinkStatus}, whose state is {@code overdue} if its agent has not been heard from. */
    record Link(
            String address,
            String state,
            String text,
            long time,
            long frames,
            long rejected,
            long spoolBytes,
            long spoolLimit) {
        static Link of(LinkStatus status, long now) {
            boolean overdue = status.isOverdue(now);
            return new Link(
                    status.link(),
                    overdue ? "overdue" : status.state().name().toLowerCase(Locale.ROOT),
                    overdue ? "Its agent has stopped reporting: it is dead, or cannot reach Kafka." : status.text(),
                    status.time(),
                    status.traffic().frames(),
                    status.traffic().rejected(),
                    status.spool().bytes(),
                    status.spool().limit());
        }
    }

    /** From 0 to 1. What they leave is missing or not evaluated. */
    record Shares(double pass, double suspect, double fail) {}
}
