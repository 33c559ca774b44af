/** Level 1: from counts to physical units. */
@NullMarked
package org.photic.instruments.satlantic.calibration;

import org.jspecify.annotations.NullMarked;
