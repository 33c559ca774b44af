package org.photic.instruments.satlantic.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.photic.instruments.family.Framer;
import org.photic.instruments.family.Source;
import org.photic.instruments.satlantic.frame.Decoder;
import org.photic.instruments.satlantic.frame.Frame;
import org.photic.instruments.satlantic.frame.FrameScanner;

/** What can be said of a log without its instrument files. */
public final class LogSurvey {
    private static final Pattern TAG =
            Pattern.compile("(?<![ \t\"']|\\w,)SAT[A-Z][A-Z0-9]{2}[A-Z]?\\d{3}|\\.\\d{3} SAT[A-Z][A-Z0-9]{2}\\d{4}");
    private static final int MAX_FACTS = 100;

    private LogSurvey() {}

    /** Whether a file starts with a header, or has tags that stand as frames' do and not as words in a text. */
    public static boolean recognises(Source source) {
        String head = new String(source.head(), ISO_8859_1);
        if (head.startsWith("PK")) {
            return false;
        }
        return head.startsWith(FrameScanner.HEADER_TAG)
                || (head.contains("SAT") && TAG.matcher(head).find())
                || (head.replace("\0", "").toUpperCase(Locale.ROOT).contains("SATDI7")
                        && LogFramer.isProfilerExport(source));
    }

    /** The layout, the header, and how often each tag occurs. */
    public static Map<String, String> describe(Source source, InputStream bytes) throws IOException {
        Map<String, String> facts = new LinkedHashMap<>();
        Map<String, Long> tags = new TreeMap<>();
        if (LogFramer.isProfilerExport(source)) {
            facts.put("layout", "OOI profiler text export");
            Framer.ofLines(
                            source,
                            line -> ProfilerRow.parse(line.text())
                                    .ifPresent(row ->
                                            tags.merge(new String(row.frame(), 0, 10, ISO_8859_1), 1L, Long::sum)))
                    .read(bytes);
        } else {
            facts.put("layout", "Satlantic frames");
            new FrameScanner(new Decoder(List.of(), true), new FrameScanner.Finds() {
                        @Override
                        public void frame(long offset, byte[] logged, Frame frame, OptionalLong time) {}

                        @Override
                        public void header(long offset, byte[] block) {
                            if (facts.size() < MAX_FACTS) {
                                facts.putAll(LogHeader.of(block).values());
                            }
                        }

                        @Override
                        public void foreign(String tag) {
                            tags.merge(tags.size() < MAX_FACTS ? tag : "other tags", 1L, Long::sum);
                        }
                    })
                    .read(bytes);
        }
        tags.forEach((tag, count) -> facts.put("frames of " + tag, count.toString()));
        return facts;
    }
}
