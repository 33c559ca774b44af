package org.photic.instruments.hydroscat;

/** What a {@code DeviceType} says. */
final class Model {
    static final String UNKNOWN_LAYOUT =
            "the packets of an a-Beta or c-Beta cannot be read, as their layout is not known";

    private Model() {}

    static boolean isBeta(String deviceType) {
        return deviceType.matches("(?i)[ac]-? ?beta.*");
    }

    static boolean isHydroScat(String deviceType) {
        return deviceType.matches("(?i)(hydroscat|hs\\W?\\d).*");
    }

    /** Only the HydroScat-6 is known to fill all its slots always. */
    static boolean sendsEverySlot(String deviceType) {
        return deviceType.matches("(?i)(hydroscat|hs)\\W?6.*");
    }
}
