/** Measurements of speed and memory, on simulated data. Each is printed beside its baseline and its target. */
@NullMarked
package org.photic.benchmarks;

import org.jspecify.annotations.NullMarked;
