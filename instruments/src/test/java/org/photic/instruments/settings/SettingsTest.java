package org.photic.instruments.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.photic.model.BadInputException;

class SettingsTest {
    private static double number(String text) {
        return Settings.of(Map.of("gap", text), "site.yaml", (key, name) -> {
                    throw new AssertionError(name);
                })
                .number("gap", 0, Settings.POSITIVE);
    }

    @Test
    void takesADecimalCommaButNotOneThatMayMarkThousands() {
        assertThat(List.of(number("1,25"), number("0,125"), number("1,200.5"))).containsExactly(1.25, 0.125, 1200.5);
        assertThatThrownBy(() -> number("1,200"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("site.yaml", "gap", "thousands");
    }
}
