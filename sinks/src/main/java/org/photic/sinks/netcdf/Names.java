package org.photic.sinks.netcdf;

import java.util.HashSet;
import java.util.Set;

/** Hands out names that CF allows, each once, as near as may be to the text asked for. */
public final class Names {
    /** NetCDF allows 256 bytes; this leaves room for a suffix. */
    private static final int MAX_LENGTH = 200;

    private final Set<String> taken;

    public Names(Set<String> reserved) {
        taken = new HashSet<>(reserved);
    }

    public String claim(String text) {
        String legal = legal(text);
        String name = legal;
        for (int copy = 2; !taken.add(name); copy++) {
            name = legal + "_" + copy;
        }
        return name;
    }

    /** Letters, digits and underscores, starting with a letter. */
    private static String legal(String text) {
        StringBuilder name = new StringBuilder(!text.isEmpty() && isLetter(text.charAt(0)) ? "" : "x");
        for (int i = 0; i < text.length() && i < MAX_LENGTH; i++) {
            char c = text.charAt(i);
            name.append(isLetter(c) || (c >= '0' && c <= '9') ? c : '_');
        }
        return name.toString();
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
