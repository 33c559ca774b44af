/** Satlantic's instrument files ({@code .cal}, {@code .tdf}, {@code .sip}): the layout and calibration of frames. */
@NullMarked
package org.photic.instruments.satlantic.definition;

import org.jspecify.annotations.NullMarked;
