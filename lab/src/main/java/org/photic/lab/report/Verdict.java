package org.photic.lab.report;

/** How a result is judged, from best to worst. */
public enum Verdict {
    NOT_JUDGED,
    PASS,
    WARNING,
    FAIL;

    public Verdict or(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
