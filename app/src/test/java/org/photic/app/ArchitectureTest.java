package org.photic.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.photic.instruments.Families;

/** Arrows point one way. */
class ArchitectureTest {
    private static final JavaClasses PHOTIC = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.photic");

    private static final String[] FAMILIES = Families.all().stream()
            .map(family -> family.getClass().getPackageName() + "..")
            .toArray(String[]::new);

    @Test
    void modulesUseOnlyThoseBelowThem() {
        Map<String, List<String>> mayUse = Map.of(
                "instruments",
                List.of("model", "optics"),
                "lab",
                List.of("model", "optics", "instruments"),
                "schemas",
                List.of("model"),
                "agent",
                List.of("model", "instruments", "schemas"),
                "processors",
                List.of("model", "instruments", "schemas"),
                "sinks",
                List.of("model", "schemas"),
                "console",
                List.of("model", "schemas", "sinks"));
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of(
                "model", "optics", "instruments", "schemas", "agent", "processors", "sinks", "console", "lab", "app")) {
            layers = layers.layer(module).definedBy("org.photic." + module + "..");
        }
        for (Map.Entry<String, List<String>> module : mayUse.entrySet()) {
            layers = layers.whereLayer(module.getKey())
                    .mayOnlyAccessLayers(module.getValue().toArray(String[]::new));
        }
        layers.whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("optics")
                .mayNotAccessAnyLayer()
                .check(PHOTIC);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.photic.(**)").should().beFreeOfCycles().check(PHOTIC);
    }

    @Test
    void theScienceAndTheInstrumentsKnowNoKafkaAndReadNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage("org.photic.optics..", "org.photic.instruments..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "org.apache.avro..")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .check(PHOTIC);
    }

    @Test
    void thePipelinesOtherModulesNameNoFamily() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.photic.agent..",
                        "org.photic.processors..",
                        "org.photic.sinks..",
                        "org.photic.console..",
                        "org.photic.app",
                        "org.photic.app.deployment..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FAMILIES)
                .check(PHOTIC);
    }
}
