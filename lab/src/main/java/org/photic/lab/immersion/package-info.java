/** Immersion factors of radiance sensors: from theory, from a tank, and in calibration files. */
@NullMarked
package org.photic.lab.immersion;

import org.jspecify.annotations.NullMarked;
