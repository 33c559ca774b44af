package org.photic.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.photic.instruments.Families;
import org.photic.instruments.hydroscat.HydroScatSimulator;
import org.photic.instruments.simulation.Sea;
import org.photic.instruments.simulation.Simulator;
import org.photic.model.Attachment;
import org.photic.testkit.Outside;

/** The examples in testdata/ are what the simulators make. With -Dphotic.rewrite=true, this writes them anew. */
class ExamplesTest {
    @Test
    void theShippedExamplesAreThoseOfTheSimulators() throws IOException {
        SimulatedSensor sensor = new SimulatedSensor();
        Map<String, String> texts = new TreeMap<>();
        texts.put("lab-hydroscat/darks-readings.csv", sensor.darks());
        texts.put("lab-hydroscat/gains-readings.csv", sensor.gains());
        texts.put("lab-hydroscat/mu-readings.csv", sensor.plaque(140));
        texts.put("lab-hydroscat/baseline.cal", SimulatedSensor.baseline());
        texts.put("lab-hydroscat/old-rho.cal", SimulatedSensor.baseline().replace("MuRho=1.1", "MuRho=.98"));
        texts.put("lab-immersion/tank-readings.csv", new SimulatedTank(0.003).table(2));
        long start = Instant.parse("2025-06-01T00:00:00Z").toEpochMilli();
        Attachment calibration = Workbench.text("hs.cal", SimulatedSensor.baseline());
        HydroScatSimulator meter = new HydroScatSimulator(calibration, 0.01);
        texts.put("hydroscat/HS000001.cal", SimulatedSensor.baseline());
        texts.put(
                "hydroscat/cast.raw",
                meter.header()
                        + IntStream.range(0, 150)
                                .mapToObj(i -> meter.line(start + 500L * i, Sea.at(start, i / 5.0), i / 5.0) + "\r\n")
                                .collect(joining()));
        Simulator eco = Families.named("eco").orElseThrow().simulator(Simulator.Mount.MOORING);
        texts.put("eco/BBFL2W-1.dev", new String(eco.calibrations().get(0).bytes(), UTF_8));
        Random seeds = new Random(1);
        texts.put(
                "eco/simulated.log",
                IntStream.range(0, 120)
                        .mapToObj(i -> new String(
                                eco.frame(new Simulator.Moment(
                                        start + 1000L * i, 0, 7, Sea.at(start, 7), 0, seeds.nextLong())),
                                UTF_8))
                        .collect(joining()));

        Map<String, byte[]> files = new TreeMap<>();
        texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        new SimulatedTank(0.003)
                .logs(23)
                .forEach((name, bytes) ->
                        files.put("lab-immersion/" + (name.endsWith(".cal") ? "" : "logs/") + name, bytes));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = Outside.checkout().resolve("testdata").resolve(file.getKey());
            if (Boolean.getBoolean("photic.rewrite")) {
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
            assertThat(path).hasBinaryContent(file.getValue());
        }
    }
}
