/** The HOBI Labs HydroScat-2, -4 and -6: packets, raw and calibration files, the σ correction, and a simulator. */
@NullMarked
package org.photic.instruments.hydroscat;

import org.jspecify.annotations.NullMarked;
