package org.photic.instruments.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.photic.model.Level;
import org.photic.model.ProductBuilder;
import org.photic.model.Quantity;
import org.photic.model.Variable;
import org.photic.optics.qc.GrossRange;
import org.photic.optics.qc.RateOfChange;
import org.photic.optics.qc.Span;

class CriterionTest {
    private final ProductBuilder builder = new ProductBuilder();
    private final Variable temperature = builder.measurement(Quantity.TEMPERATURE);
    private final Checks checks = new QcPlan(builder, null).check(temperature);

    @Test
    void aTestsFlagsNameWhatItTestsAndItsLimits() {
        checks.range(new GrossRange(new Span(-2.5, 40), new Span(4, 18)));

        assertThat(attributesOf("temperature_qc_gross_range"))
                .containsEntry("tested_variable", "temperature")
                .containsEntry("limits", "Value: suspect outside 4 to 18, fails outside -2.5 to 40.");
    }

    @Test
    void aLimitThatIsOffIsLeftOut() {
        checks.test("rate", "Rate", new RateOfChange(QcLimits.OFF, 0.5));

        assertThat(attributesOf("temperature_qc_rate")).containsEntry("limits", "Change per second: fails above 0.5.");
    }

    @Test
    void aTestThatStatesNothingHasOnlyItsName() {
        checks.given("own", "Own");

        assertThat(attributesOf("temperature_qc_own")).containsOnlyKeys("long_name");
    }

    private Map<String, String> attributesOf(String flags) {
        return builder.build(Level.L2).variable(flags).orElseThrow().attributes();
    }
}
