package org.photic.lab.immersion;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import org.photic.instruments.satlantic.definition.Field;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** A channel's immersion coefficient, as it is written and where among the file's bytes. */
record Word(String text, int start, Charset charset) {
    /** It is looked for in the line's bytes, since the line's text has been tidied and may be shorter. */
    static Word of(Field channel, Attachment file) {
        Charset charset = Text.charsetOf(file.bytes());
        int wanted = Coefficients.PLACE;
        for (Line line : channel.coefficientLines()) {
            String bytes = new String(line.bytes(), ISO_8859_1);
            int end = 0;
            for (String word : Cells.words(line.text().replaceFirst("#.*", ""))) {
                String sought = new String(word.getBytes(charset), ISO_8859_1);
                int at = bytes.indexOf(sought, end);
                if (at < 0) {
                    throw new BadInputException(file.name() + ", line " + line.number()
                            + ": there are hidden characters in " + Text.quote(word) + ". Type that number again.");
                }
                if (wanted-- == 0) {
                    return new Word(word, (int) line.offset() + at, charset);
                }
                end = at + sought.length();
            }
        }
        throw new IllegalArgumentException(channel.name() + " has no immersion coefficient");
    }

    int end() {
        return start + text.getBytes(charset).length;
    }

    byte[] replacedBy(String number) {
        return (text.contains(",") ? number.replace('.', ',') : number).getBytes(charset);
    }
}
