/** The arithmetic of laboratory calibration: a backscattering sensor's gains and μ, and a radiance sensor's immersion factor. */
@NullMarked
package org.photic.optics.laboratory;

import org.jspecify.annotations.NullMarked;
