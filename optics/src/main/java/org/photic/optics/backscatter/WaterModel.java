package org.photic.optics.backscatter;

import org.photic.optics.water.Seawater;

/** The scattering of water at one wavelength and angle. */
public interface WaterModel {
    WaterScattering of(Seawater water);
}
