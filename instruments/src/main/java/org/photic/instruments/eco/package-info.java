/** WET Labs ECO scattering meters and fluorometers: their lines, both forms of calibration, and a simulator. */
@NullMarked
package org.photic.instruments.eco;

import org.jspecify.annotations.NullMarked;
