package org.photic.app.deployment;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.photic.agent.CalibrationFiles;
import org.photic.agent.Report;
import org.photic.instruments.text.Text;

/** Reads a deployment file, and checks all that it names. Paths in it are relative to it. */
public final class DeploymentFile {
    private DeploymentFile() {}

    public static boolean hasItsExtension(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
    }

    public static Deployment read(Path file, Map<String, String> environment, Report report) {
        return read(file, Set.of(), environment, report);
    }

    /** Only some platforms, unless none is named. The files of the others need not be there. */
    public static Deployment read(Path file, Set<String> platforms, Map<String, String> environment, Report report) {
        Yaml.Fields top = top(file, environment);
        Optional<Deployment.Kafka> kafka = KafkaKeys.cluster(top);
        warnOfACodePage(file, report);
        PlatformKeys keys = new PlatformKeys(Objects.requireNonNullElse(file.getParent(), Path.of("")), report);
        return new Deployment(
                keys.read(top.required("platforms"), platforms),
                kafka,
                Operations.of(top).archive());
    }

    /** The cluster alone, for a command that needs none of the instruments' files. */
    public static Optional<Deployment.Kafka> readKafka(Path file, Map<String, String> environment) {
        return KafkaKeys.cluster(top(file, environment));
    }

    static Yaml.Fields top(Path file, Map<String, String> environment) {
        return Yaml.read(file, environment)
                .fields("kafka", "topics", "spool", "archive", "console", "registry", "attributes", "platforms");
    }

    /** Numbers and keys read the same in any code page, but names and attributes do not. */
    private static void warnOfACodePage(Path file, Report report) {
        if (CalibrationFiles.readIfSmall(file)
                .filter(text -> Text.isInACodePage(text.bytes()))
                .isPresent()) {
            report.warning(file
                    + " is not UTF-8, and is read as Windows-1252. If it is in another code page, save it as UTF-8.");
        }
    }
}
