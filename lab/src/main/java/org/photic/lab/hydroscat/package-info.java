/** The calibration of HOBI Labs' backscattering sensors: dark offsets, gain ratios, μ with σ, and the revised {@code .cal}. */
@NullMarked
package org.photic.lab.hydroscat;

import org.jspecify.annotations.NullMarked;
