/** Properties of seawater. Temperature is in °C (ITS-90), conductivity in S/m, pressure in dbar below the surface. */
@NullMarked
package org.photic.optics.water;

import org.jspecify.annotations.NullMarked;
