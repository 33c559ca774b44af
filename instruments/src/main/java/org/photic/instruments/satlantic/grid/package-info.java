/** Levels 2s and 3: all sensors on one grid of depths or times, and the bins of that grid. */
@NullMarked
package org.photic.instruments.satlantic.grid;

import org.jspecify.annotations.NullMarked;
