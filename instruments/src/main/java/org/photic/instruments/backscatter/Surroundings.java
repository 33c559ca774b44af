package org.photic.instruments.backscatter;

import org.photic.instruments.stage.WaterJoin;

/**
 * What the platform's other instruments measured at the time of a sample.
 *
 * @param absorption in 1/m and less pure water, at each wavelength of β; NaN where no ac-s measured it
 * @param attenuation likewise
 */
public record Surroundings(WaterJoin.Water water, double[] absorption, double[] attenuation) {}
