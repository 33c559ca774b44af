package org.photic.app;

import org.photic.agent.history.Selection;
import org.photic.instruments.text.Text;
import org.photic.instruments.text.Timestamps;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The options that choose one instrument's frames in the raw topic. */
final class SelectionFlags {
    @Parameters(
            index = "0+",
            paramLabel = "PLATFORM/INSTRUMENT",
            converter = Name.class,
            description = "Such as shelf-mooring/acs.")
    private String name = "/";

    @Option(
            names = "--from",
            paramLabel = "TIME",
            converter = Time.class,
            description = "The first time, like 2024-05-01 or 2024-05-01T12:00:00Z (default: the beginning).")
    private long from = Long.MIN_VALUE;

    @Option(
            names = "--to",
            paramLabel = "TIME",
            converter = Time.class,
            description = "The first time that is left out (default: none).")
    private long to = Long.MAX_VALUE;

    Selection selection() {
        return new Selection(name.substring(0, name.indexOf('/')), name.substring(name.indexOf('/') + 1), from, to);
    }

    static final class Name implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.matches("[^/]+/[^/]+")) {
                throw new TypeConversionException(Text.quote(text) + " is not like shelf-mooring/acs");
            }
            return text;
        }
    }

    static final class Time implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return Timestamps.tryParse(text, Timestamps.DateOrder.UNKNOWN)
                    .orElseThrow(() ->
                            new TypeConversionException(Text.quote(text) + " is no time like 2024-05-01T12:00:00Z"));
        }
    }
}
