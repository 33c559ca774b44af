package org.photic.instruments.acs;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.photic.instruments.text.Cells;
import org.photic.instruments.text.Decimals;
import org.photic.instruments.text.Line;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/**
 * Reads the vendor's {@code .dev} file. After a title its lines are, in order: meter type and serial in hex; a version;
 * a note with tcal and the date; depth offset and scale; baud rate; path length; N; M; M bin temperatures; and N rows of
 * both wavelengths, a plotting colour (a number or a name), both offsets and twice M drifts, with c always before a.
 */
final class DeviceFile {
    private static final Pattern SERIAL = Pattern.compile("53(\\p{XDigit}{6})");
    private static final Pattern TCAL = Pattern.compile("(?i)tcal(?:(?!ical)\\D){0,20}?(-?\\d+(?:[.,]\\d+)?)");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/]\\d{1,2}[-/]\\d{2,4}");
    private static final int LINES_OF_TITLE = 10;

    private final Attachment file;
    private final Iterator<Line> lines;
    private long lineNumber;

    private DeviceFile(Attachment file, List<Line> lines) {
        this.file = file;
        this.lines = lines.iterator();
    }

    static boolean recognises(Attachment file) {
        return Text.lines(file.bytes()).stream()
                .limit(LINES_OF_TITLE)
                .anyMatch(line -> serial(line).isPresent() || line.text().matches("(?i)\\W*ACS\\s+Meter\\W*"));
    }

    static Calibration read(Attachment file) {
        List<Line> lines = Text.lines(file.bytes());
        for (int i = 0; i < Math.min(LINES_OF_TITLE, lines.size()); i++) {
            OptionalInt serial = serial(lines.get(i));
            if (serial.isPresent()) {
                return new DeviceFile(file, lines.subList(i + 1, lines.size())).read(serial.getAsInt());
            }
        }
        throw new BadInputException(file.name() + ", line 2: there is no ac-s serial number like 5300008A.");
    }

    static OptionalInt serial(Line line) {
        Matcher serial = SERIAL.matcher(line.text().replace('"', ' ').strip().split("[\\s;,|]", 2)[0]);
        return serial.matches() ? OptionalInt.of(Integer.parseInt(serial.group(1), 16)) : OptionalInt.empty();
    }

    private Calibration read(int serial) {
        numbers("the structure version", 1);
        String note = next("the note with tcal");
        Matcher tcal = TCAL.matcher(note);
        if (!tcal.find()) {
            throw problem("there is no tcal, the water temperature of the calibration. "
                    + "A 'zero' device file calibrates nothing: give the factory's");
        }
        double[] depth = numbers("the depth offset and scale", 2);
        numbers("the baud rate", 1);
        double path = numbers("the path length", 1)[0];
        if (path <= 0) {
            throw problem("the path length must be above 0");
        }
        int n = count("the number of wavelengths");
        int m = count("the number of temperature bins");
        double[] bins = numbers("the bin temperatures", m);
        Calibration.Channel c = new Calibration.Channel(new double[n], new double[n], new double[n][]);
        Calibration.Channel a = new Calibration.Channel(new double[n], new double[n], new double[n][]);
        for (int i = 0; i < n; i++) {
            String what = "wavelength " + (i + 1) + " of " + n;
            List<String> words = Cells.words(next(what));
            c.wavelengths()[i] = wavelength(words, 0, "C");
            a.wavelengths()[i] = wavelength(words, 1, "A");
            double[] row = numbers(what, words.subList(Math.min(3, words.size()), words.size()), 2 + 2 * m);
            c.offsets()[i] = row[0];
            a.offsets()[i] = row[1];
            c.drift()[i] = Arrays.copyOfRange(row, 2, 2 + m);
            a.drift()[i] = Arrays.copyOfRange(row, 2 + m, 2 + 2 * m);
        }
        Matcher date = DATE.matcher(note);
        return new Calibration(
                List.of(file),
                serial,
                date.find()
                        ? Timestamps.tryParse(date.group(), Timestamps.DateOrder.MONTH_FIRST)
                        : OptionalLong.empty(),
                Decimals.parse(tcal.group(1)),
                path,
                new Calibration.DepthScale(depth[0], depth[1]),
                bins,
                c,
                a);
    }

    private double wavelength(List<String> words, int index, String letter) {
        String word = index < words.size() ? words.get(index) : "";
        double nm = word.regionMatches(true, 0, letter, 0, 1) ? Decimals.parse(word.substring(1)) : Double.NaN;
        if (!(nm > 0)) {
            throw problem("expected a wavelength like " + letter + "401.0, but found " + Text.quote(word));
        }
        return nm;
    }

    private int count(String what) {
        double count = numbers(what, 1)[0];
        if (count < 2 || count > 255 || count != Math.rint(count)) {
            throw problem(what + " must be a whole number from 2 to 255, but is " + Decimals.format(count));
        }
        return (int) count;
    }

    private double[] numbers(String what, int count) {
        return numbers(what, Cells.words(next(what)), count);
    }

    /** The first word that is no number starts the line's remark. */
    private double[] numbers(String what, List<String> words, int count) {
        double[] numbers = Decimals.leading(words);
        if (numbers.length != count) {
            boolean stopped = numbers.length < count && numbers.length < words.size();
            throw problem("expected " + count + (count == 1 ? " number" : " numbers") + " for " + what + ", but found "
                    + numbers.length + (stopped ? " and then " + Text.quote(words.get(numbers.length)) : ""));
        }
        return numbers;
    }

    private String next(String what) {
        if (!lines.hasNext()) {
            throw new BadInputException(file.name() + " ends before " + what + ". Is the file cut short?");
        }
        Line line = lines.next();
        lineNumber = line.number();
        return line.text();
    }

    private BadInputException problem(String cause) {
        return new BadInputException(file.name() + ", line " + lineNumber + ": " + cause + ".");
    }
}
