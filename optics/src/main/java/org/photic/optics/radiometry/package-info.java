/**
 * From radiometers' spectra to what they say of the water. Irradiance is in µW/(cm² nm) and radiance in that per sr,
 * wavelength in nm, depth in m downwards, angles in degrees, and what is missing is NaN.
 */
@NullMarked
package org.photic.optics.radiometry;

import org.jspecify.annotations.NullMarked;
