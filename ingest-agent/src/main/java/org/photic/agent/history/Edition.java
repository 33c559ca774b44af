package org.photic.agent.history;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A load as it was first processed, or as a revision has repeated it.
 *
 * @param load its own id
 * @param original the id of the load of first processing
 */
record Edition(String load, String original, int revision) {
    private static final Pattern REVISED = Pattern.compile("r(\\d{1,9})-([^.]*).*");

    static Edition of(String load) {
        Matcher name = REVISED.matcher(load);
        return name.matches()
                ? new Edition(load, name.group(2), Integer.parseInt(name.group(1)))
                : new Edition(load, load, 1);
    }

    /** Each instrument of a load counts its own revisions, so the id names the instrument too. */
    Edition revised(int next, String instrument) {
        return new Edition("r" + next + "-" + original + "." + instrument, original, next);
    }

    boolean isFirst() {
        return revision == 1;
    }
}
