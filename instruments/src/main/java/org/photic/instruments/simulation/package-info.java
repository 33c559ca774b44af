/** A made-up sea for simulated instruments to measure. Nothing in it was ever observed. */
@NullMarked
package org.photic.instruments.simulation;

import org.jspecify.annotations.NullMarked;
