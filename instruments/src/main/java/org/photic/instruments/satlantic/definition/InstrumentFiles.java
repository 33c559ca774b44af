package org.photic.instruments.satlantic.definition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.photic.model.Attachment;
import org.photic.model.BadInputException;

/** Reads a {@code .cal}, a {@code .tdf}, or a {@code .sip}, which is a ZIP of them. */
public final class InstrumentFiles {
    private static final Pattern MEMBER = Pattern.compile("(?i)(?!\\._).*\\.(cal|tdf)");
    private static final int MAX_UNPACKED_BYTES = 32_000_000;
    private static final String END_OF_ZIP = "PK\u0005\u0006";

    private InstrumentFiles() {}

    /** Whether a file is meant as one of these, usable or not. */
    public static boolean recognises(Attachment file) {
        return isPackage(file) || Grammar.recognises(file.bytes());
    }

    /** The file's one definition, or all those of a package. */
    public static List<InstrumentFile> read(Attachment file) {
        return isPackage(file) ? unpack(file) : List.of(Grammar.read(file.name(), file.bytes(), file));
    }

    private static boolean isPackage(Attachment file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".sip");
    }

    private static List<InstrumentFile> unpack(Attachment sip) {
        // A stream of entries that is cut between two of them would otherwise look whole.
        if (!new String(sip.bytes(), ISO_8859_1).contains(END_OF_ZIP)) {
            throw damaged(sip, "it is cut short, or is no ZIP archive");
        }
        List<InstrumentFile> files = new ArrayList<>();
        int room = MAX_UNPACKED_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(sip.bytes()), ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] bytes = zip.readNBytes(room);
                room -= bytes.length;
                if (room == 0) {
                    throw damaged(sip, "it unpacks to over 32 MB");
                }
                String name = entry.getName().replaceAll(".*[/\\\\]", "");
                if (MEMBER.matcher(name).matches() && !entry.getName().contains("__MACOSX")) {
                    files.add(member(name, bytes, sip));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(sip, String.valueOf(e.getMessage()));
        }
        if (files.isEmpty()) {
            throw new BadInputException(sip.name() + " holds no .cal or .tdf file.");
        }
        return files;
    }

    private static InstrumentFile member(String name, byte[] bytes, Attachment sip) {
        try {
            return Grammar.read(name, bytes, sip);
        } catch (BadInputException e) {
            throw new BadInputException("In " + sip.name() + ": " + e.getMessage(), e);
        }
    }

    private static BadInputException damaged(Attachment sip, String cause) {
        return new BadInputException(
                sip.name() + " is damaged: " + cause + ". Copy it again, or give its .cal and .tdf files.");
    }
}
