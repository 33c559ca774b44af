package org.photic.instruments.acs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.photic.instruments.Rig;
import org.photic.instruments.settings.Compat;
import org.photic.model.Attachment;
import org.photic.testkit.Golden;

class CalibrationTest {
    private static final String SIMULATED = new AcsSimulator(7, 1).deviceFile(LocalDate.of(2025, 3, 4));

    private static Calibration read(Attachment... files) {
        return Calibrations.read(files[0], List.of(files));
    }

    private static void assertSameFigures(Calibration actual, Calibration expected) {
        assertThat(actual).usingRecursiveComparison().ignoringFields("files").isEqualTo(expected);
    }

    @Test
    void readsEveryRealDeviceFile() {
        for (Golden row : Golden.rows("acs/dev/summary.csv")) {
            Calibration it = read(Rig.reference("acs/dev/" + row.text("file")));
            int n = it.wavelengths() - 1;
            int m = it.bins().length - 1;
            double[] actual = {
                it.serial(),
                it.celsius(),
                it.path(),
                n + 1,
                m + 1,
                it.bins()[0],
                it.bins()[m],
                it.c().wavelengths()[0],
                it.a().wavelengths()[0],
                it.c().wavelengths()[n],
                it.a().wavelengths()[n],
                it.c().offsets()[0],
                it.a().offsets()[n],
                it.c().drift()[0][0],
                it.c().drift()[0][m],
                it.a().drift()[0][0],
                it.a().drift()[n][m]
            };
            String columns =
                    "serial tcal path_m wavelengths bins bin_first bin_last c_nm_first a_nm_first c_nm_last a_nm_last "
                            + "c_offset_first a_offset_last dtc_row0_first dtc_row0_last dta_row0_first dta_lastrow_last";
            Golden.assertClose(
                    row.text("file"),
                    actual,
                    Stream.of(columns.split(" ", -1)).mapToDouble(row::number).toArray(),
                    0);
            assertThat(it.date()).isPresent();
        }
    }

    @Test
    void ooisFormEqualsTheDeviceFile() {
        assertSameFigures(
                read(AcsGoldensTest.ooiCalibration("CGINS-OPTAAJ-00138__20140521")),
                read(Rig.reference("acs/dev/acs138_cspp_20140703.dev")));
    }

    @Test
    void refusesAZeroFile() {
        Attachment zero = Rig.reference("acs/dev/acs128_zero.dev");
        assertThatThrownBy(() -> read(zero)).hasMessageContainingAll("acs128_zero.dev, line 4", "calibrates nothing");
    }

    @Test
    void namesAMissingCompanion() {
        Attachment csv = AcsGoldensTest.ooiCalibration("CGINS-OPTAAJ-00138__20140521")[0];
        assertThatThrownBy(() -> read(csv)).hasMessageContaining("needs CGINS-OPTAAJ-00138__20140521__CC_tcarray.ext");
    }

    @Test
    void readsAFileAsPeopleSaveIt() {
        Calibration clean = read(Rig.text("7.dev", SIMULATED));
        Stream.of(
                        SIMULATED.replace("\n", "\r").getBytes(UTF_8),
                        SIMULATED.replace("\n", "\t\t\r\n\r\n").getBytes(StandardCharsets.UTF_16),
                        ("\uFEFFOur meter\n" + SIMULATED.toLowerCase(Locale.ROOT)).getBytes(UTF_8),
                        SIMULATED.replace('\t', ',').getBytes(UTF_8),
                        SIMULATED.replace('.', ',').replace('\t', ';').getBytes(UTF_8),
                        SIMULATED.replace(" C.", "\u00B0C").getBytes(ISO_8859_1))
                .forEach(bytes -> assertSameFigures(read(Attachment.of("7.dev", bytes)), clean));
    }

    @Test
    void namesThePlaceOfAFault() {
        assertThatThrownBy(() -> read(Rig.text("7.dev", SIMULATED.replace("\t0.891\t", "\tO.891\t"))))
                .hasMessage(
                        "7.dev, line 12: expected 70 numbers for wavelength 2 of 84, but found 0 and then 'O.891'.");
        assertThatThrownBy(() -> read(Rig.text("7.dev", SIMULATED.replace("C404.7", "C400.6"))))
                .hasMessageContaining("7.dev: the c wavelengths must rise, but 400.6 is followed by 400.6");
        assertThatThrownBy(() -> read(Rig.text("7.dev", SIMULATED.substring(0, SIMULATED.indexOf("C408.8")))))
                .hasMessageContaining("7.dev ends before wavelength 3 of 84");
    }

    /** Tables 1a and 1b of OOI's specification 1341-00700. */
    @ParameterizedTest
    @CsvSource({
        "48750, 15, 14.5036, 15.5200, -0.004929, -0.004611, -0.0048, 50, 9.3151",
        "48355, 16, 15.5200, 16.4706, -0.004611, -0.004418, -0.0045, 150, 4.9204",
        "47950, 17, 16.4706, 17.4833, -0.004418, -0.004355, -0.0044, 250, 2.8770",
        "47535, 18, 17.4833, 18.4831, -0.004355, -0.004131, -0.0042, 350, 1.5309",
        "47115, 19, 18.4831, 19.5196, -0.004131, -0.003422, -0.0038, 450, 0.5252",
        "46684, 20, 19.5196, 20.5565, -0.003422, -0.002442, -0.0030, 495, 0.1432"
    })
    void matchesOoisTables(
            int counts,
            double celsius,
            double t1,
            double t2,
            double drift1,
            double drift2,
            double drift,
            int signal,
            double a) {
        double[][] drifts = {{drift1, drift2}, {drift1, drift2}};
        Calibration.Channel channel = new Calibration.Channel(new double[] {500, 550}, new double[] {0.1, 0}, drifts);
        Calibration calibration = new Calibration(
                List.of(Rig.text("table", "")),
                1,
                OptionalLong.empty(),
                20,
                0.25,
                Calibration.DepthScale.NONE,
                new double[] {t1, t2},
                channel,
                channel);
        // The second wavelength has no offset and equal counts, so it shows the temperature term alone.
        Packet packet = Packet.of(
                1, 0, new Packet.Housekeeping(0, 0, 0, 0, counts, 0, 0), new int[] {500, 500, signal, signal, 9, 9, 9, 9
                });
        double[] absorption = new double[2];
        new Calibrator(calibration, Compat.NONE)
                .calibrate(packet, Thermistors.internal(counts), new double[2], absorption);

        assertThat(Thermistors.internal(counts)).isCloseTo(celsius, within(0.005));
        assertThat(absorption).containsExactly(new double[] {a, -drift}, within(1e-4));
    }
}
