package org.photic.app;

import java.util.Locale;
import org.photic.agent.Report;
import org.photic.model.QcEvent;
import org.photic.model.RawBody;
import org.photic.model.RawRecord;

/** Shows the agent's messages and a progress bar, and counts what it reads for the summary. */
final class Progress implements Report {
    private static final int BAR_WIDTH = 30;
    private static final long REDRAW_NANOS = 100_000_000;

    private final Terminal terminal;
    private final Summary summary;
    private long expected;
    private long done;
    private long drawn = System.nanoTime() - REDRAW_NANOS;

    Progress(Terminal terminal, Summary summary) {
        this.terminal = terminal;
        this.summary = summary;
    }

    @Override
    public void warning(String text) {
        terminal.warning(text);
    }

    @Override
    public void error(String text) {
        terminal.error(text);
    }

    @Override
    public void link(String name, String text) {
        terminal.log(name + ": " + text);
    }

    @Override
    public void alarm(QcEvent event) {
        if (event.detail() instanceof QcEvent.Alarm alarm) {
            terminal.log(event.subject() + (alarm.raised() ? ": ALARM: " : ": cleared: ") + alarm.text());
        }
    }

    @Override
    public synchronized void expect(long bytes) {
        expected += bytes;
    }

    @Override
    public synchronized void read(long bytes) {
        done += bytes;
        if (System.nanoTime() - drawn >= REDRAW_NANOS || done == expected) {
            drawn = System.nanoTime();
            int filled = (int) (BAR_WIDTH * done / expected);
            terminal.status(String.format(
                    Locale.ROOT,
                    "[%s%s] %3d%% of %.1f MB",
                    "#".repeat(filled),
                    "-".repeat(BAR_WIDTH - filled),
                    100 * done / expected,
                    expected / 1e6));
        }
    }

    @Override
    public void published(RawRecord record) {
        if (record.body() instanceof RawBody.Frame && !record.context()) {
            summary.frameRead(record.platform(), record.instrument());
        }
    }
}
