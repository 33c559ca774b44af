/**
 * Satlantic's radiometers, and what is logged with them. Frames are calibrated as they come. They then wait for the end
 * of their cast, or of their window of time, and are corrected, gridded, binned and turned into products together.
 */
@NullMarked
package org.photic.instruments.satlantic;

import org.jspecify.annotations.NullMarked;
