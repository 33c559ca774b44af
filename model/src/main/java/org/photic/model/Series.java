package org.photic.model;

import java.util.SortedMap;

/**
 * An unbroken run of samples of one product, such as a cast or one load of files under one calibration. It is what an
 * entry of the catalog describes.
 *
 * @param id unique among all series, and the same when the raw log is replayed
 * @param software the name and version of the program that made it
 * @param revision 1 for the first processing
 */
public record Series(String id, Origin origin, String software, int revision, Product product) {

    /**
     * The instrument behind a series, as it was deployed.
     *
     * @param latitude degrees north; NaN if unknown
     * @param longitude degrees east; NaN if unknown
     * @param settings every setting in force, defaults included
     */
    public record Origin(
            String platform,
            String instrument,
            String type,
            double latitude,
            double longitude,
            SortedMap<String, String> settings) {}
}
