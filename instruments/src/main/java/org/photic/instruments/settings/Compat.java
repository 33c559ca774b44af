package org.photic.instruments.settings;

/** Whose numbers to give where programs differ. */
public enum Compat {
    /** Photic's own, which are the physically right ones. */
    NONE,
    OOI,
    PROSOFT;

    public static Compat read(Settings settings) {
        return settings.choice("compat", NONE);
    }
}
