/** Simulated Satlantic instruments in a light field whose K and Rrs are known. */
@NullMarked
package org.photic.instruments.satlantic.simulation;

import org.jspecify.annotations.NullMarked;
