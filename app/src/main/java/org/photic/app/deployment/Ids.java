package org.photic.app.deployment;

import java.util.regex.Pattern;

/** The ids of platforms and instruments, which become names of folders and files. */
final class Ids {
    static final String RULE =
            "must be at most 64 letters, digits, spaces, dots, hyphens and underscores, and start with a letter or digit";

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]{0,63}(?<![ .])");

    private Ids() {}

    static boolean isValid(String id) {
        return ID.matcher(id).matches();
    }
}
