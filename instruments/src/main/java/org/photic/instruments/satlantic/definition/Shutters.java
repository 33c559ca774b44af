package org.photic.instruments.satlantic.definition;

import java.util.Map;
import java.util.Optional;

/** What a frame's tag says of the shutter behind it. */
public final class Shutters {
    /** The model of each head's dark frames, by that of its light frames. */
    private static final Map<String, String> DARK_MODELS =
            Map.of("HSE", "HED", "HSL", "HLD", "HPE", "PED", "HPL", "PLD", "HST", "HSD");

    private Shutters() {}

    public static boolean isDark(InstrumentFile file) {
        return DARK_MODELS.containsValue(file.model())
                || (file.isHyperNav() && file.model().charAt(1) == 'D');
    }

    /** Whether the instrument has subtracted its own darks. */
    public static boolean isNetOfDarks(InstrumentFile file) {
        return file.isHyperNav() && file.model().charAt(1) == 'C';
    }

    /** The tag of a head's dark frames, if it is known to have a shutter. */
    public static Optional<String> darkTag(InstrumentFile light) {
        String model = light.model();
        String dark = light.isHyperNav() && model.charAt(1) == 'L'
                ? model.charAt(0) + "D" + model.charAt(2)
                : DARK_MODELS.get(model);
        return Optional.ofNullable(dark).map(found -> "SAT" + found + light.serial());
    }
}
