package org.photic.instruments.ctd;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a CTD's line can hold, with the names that headers use for it. */
enum Field {
    TIME("time|datetime|date_?time|time_?stamp|(date_?)?time_?utc|utc(_?time)?|iso_?time|yyyy_mm_ddthh_mm_ss(_sss)?"),
    DATE("date(_?utc)?"),
    TEMPERATURE("(sea_?)?(water_?)?temp(erature)?(_?(deg_?)?c)?|t|tv?[012]90c"),
    CONDUCTIVITY("(sea_?)?(water_?)?(electrical_)?cond(uctivity)?(_[mu]?s_c?m)?|c|c(ond)?[01][mu]?s_c?m"),
    PRESSURE("(sea_?)?(water_?)?pres(s|sure)?(_?db(ar)?)?|p|pr[ds]?m"),
    SALINITY("(sea_?)?(water_?)?(practical_)?sal(inity)?(_?psu)?|s|psal|sal[01][01]"),
    DEPTH("depth(_m)?|dep[sf]m"),
    /** A column that is not read. */
    SKIP("skip");

    private static final Pattern UNIT = Pattern.compile("[(\\[,].*");
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^a-z0-9]+");

    private final Pattern names;

    Field(String names) {
        this.names = Pattern.compile(names);
    }

    /** By a column's name, in any case and with any unit in brackets. */
    static Field named(String heading) {
        if (heading.chars().noneMatch(Character::isLetter)) {
            return SKIP;
        }
        String bare = UNIT.matcher(heading.toLowerCase(Locale.ROOT)).replaceFirst("");
        String name = NOT_A_LETTER.matcher(bare).replaceAll(" ").strip().replace(' ', '_');
        return Stream.of(values())
                .filter(field -> field.names.matcher(name).matches())
                .findFirst()
                .orElse(SKIP);
    }

    boolean isMeasured() {
        return this != TIME && this != DATE && this != SKIP;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
