/**
 * Quality tests along time, on every channel of a variable.
 *
 * <p>A test flags one sample from its neighbours within a stated reach and keeps no state. So a stream that holds that
 * many neighbours gets the very flags of a run over the whole series.
 */
@NullMarked
package org.photic.optics.qc;

import org.jspecify.annotations.NullMarked;
