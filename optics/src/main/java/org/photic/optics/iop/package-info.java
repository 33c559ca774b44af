/** Inherent optical properties: corrections of absorption a and attenuation c, in 1/m, and what is derived from them. */
@NullMarked
package org.photic.optics.iop;

import org.jspecify.annotations.NullMarked;
