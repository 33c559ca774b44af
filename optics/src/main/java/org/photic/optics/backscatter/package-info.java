/** From volume scattering at one angle to the backscattering coefficient: water's share, and the loss along the path. */
@NullMarked
package org.photic.optics.backscatter;

import org.jspecify.annotations.NullMarked;
