package org.photic.model;

/**
 * When the processors raise an instrument's alarms. One that is about a share is cleared at half its limit.
 *
 * @param failedShare of L2 values whose flag is fail
 * @param rejectedShare of frames that are damaged or do not fit the calibration
 * @param window the number of frames over which a share is averaged
 * @param partnerGap for how many ms an instrument may measure with no record from its partner
 */
public record AlarmLimits(double failedShare, double rejectedShare, int window, long partnerGap) {
    public static final AlarmLimits USUAL = new AlarmLimits(0.25, 0.1, 100, 300_000);
}
