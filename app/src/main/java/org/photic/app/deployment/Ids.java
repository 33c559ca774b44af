package org.photic.app.deployment;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.photic.instruments.text.Text;

/** The ids of platforms and instruments, which become names of folders and files. */
final class Ids {
    static final String RULE =
            "must be at most 64 letters, digits, spaces, dots, hyphens and underscores, and start with a letter or digit";

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]{0,63}(?<![ .])");

    /** Some file systems do not tell capitals from small letters. */
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    static boolean isValid(String id) {
        return ID.matcher(id).matches();
    }

    /** That of an item of a list, unchecked; empty if it has none. */
    static String of(Yaml item) {
        return Optional.ofNullable(item.entries().get("id")).map(Yaml::text).orElse("");
    }

    /** Refuses an id that breaks the rule, or that has been claimed before. */
    String claim(Yaml id) {
        if (!isValid(id.text())) {
            throw id.refusal(RULE);
        }
        if (!taken.add(id.text())) {
            throw id.problem(Text.quote(id.text()) + " is used twice");
        }
        return id.text();
    }
}
