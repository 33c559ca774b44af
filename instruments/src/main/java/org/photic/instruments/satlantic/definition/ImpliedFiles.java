package org.photic.instruments.satlantic.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.photic.instruments.text.Cells;

/** The definitions of frames that logs hold although users seldom have a file for them. */
public final class ImpliedFiles {
    /** A HyperNav's binary fields before its pixels. */
    private static final List<String> HYPERNAV_HEADER = List.of(
            "4 BU", "8 BD", "2 BU", "2 BU", "2 BU", "2 BU", "2 BU", "2 BU", "2 BS", "4 BS", "4 BU", "4 BU", "4 BU",
            "4 BU", "2 BU", "2 BU", "2 BS", "2 BS", "2 BS", "2 BS", "4 BU");

    private ImpliedFiles() {}

    /** The usual NMEA sentences, a SolarTracker's messages, and the binary form of each HyperNav's text frames. */
    public static List<InstrumentFile> beside(List<InstrumentFile> given) {
        List<InstrumentFile> implied = new ArrayList<>();
        String position = "LATPOS:DDMM LATHEMI:GPSHEMI LONPOS:DDMM LONHEMI:GPSHEMI ";
        implied.add(sentence(
                "$GPRMC",
                "UTCPOS:HHMMSS STATUS:GPSSTATUS " + position
                        + "SPEED:COUNT COURSE:COUNT DATE:DDMMYY MAGVAR:COUNT MAGHEMI:GPSHEMI MODE:GPSMODE"));
        implied.add(sentence("$GPGGA", "UTCPOS:HHMMSS " + position + "FIXQUAL:COUNT NUMSAT:COUNT"));
        implied.add(sentence("$GPGLL", position + "UTCPOS:HHMMSS STATUS:GPSSTATUS"));
        implied.add(DefinitionText.delimited("SATMSG")
                .delimiter('|')
                .field("MESSAGE NONE", "", "V AS", Fit.COUNT)
                .terminator()
                .read("SATMSG.tdf"));
        given.stream()
                .filter(file -> file.isHyperNav() && file.isVariable())
                .flatMap(file -> binary(file).stream())
                .forEach(implied::add);
        implied.removeIf(file -> given.stream().anyMatch(other -> other.tag().equals(file.tag())));
        return implied;
    }

    private static InstrumentFile sentence(String tag, String fields) {
        DefinitionText text = DefinitionText.delimited(tag);
        for (String field : Cells.split(fields, ' ')) {
            List<String> typeAndFit = Cells.split(field, ':');
            text.delimiter(',')
                    .field(
                            typeAndFit.get(0) + " NONE",
                            "",
                            Fit.named(typeAndFit.get(1)).readsALetter() ? "V AS" : "V AF",
                            typeAndFit.get(1));
        }
        return text.delimiter('*')
                .field("NMEA_CHECKSUM NONE", "", "V AI", Fit.COUNT)
                .terminator()
                .read(tag.substring(1) + ".tdf");
    }

    private static Optional<InstrumentFile> binary(InstrumentFile ascii) {
        DefinitionText text = DefinitionText.fixed("X" + ascii.model().substring(1), ascii.serial());
        int sent = 0;
        for (Field field : ascii.fields()) {
            String layout = sent < HYPERNAV_HEADER.size() ? HYPERNAV_HEADER.get(sent) : "2 BU";
            if (field.length() == 0 || (field.length() == Field.VARIABLE && !field.isChecksum())) {
                if (field.type().equals("TAG") != (field.length() != 0 && sent == HYPERNAV_HEADER.size() - 1)) {
                    return Optional.empty();
                }
                text.field(
                        field.type() + " " + field.id(),
                        field.units(),
                        field.length() == 0 ? "0 BU" : layout,
                        field.fitName(),
                        field.coefficients());
                sent += field.length() == 0 ? 0 : 1;
            }
        }
        return Optional.of(text.checksum().readFor(ascii.source()).dated(ascii.date()));
    }
}
