/** Level 2: the frames' true times, shutter darks, tare, tilt, editing and glitches. */
@NullMarked
package org.photic.instruments.satlantic.correction;

import org.jspecify.annotations.NullMarked;
