/** The WET Labs (Sea-Bird) ac-s, a meter of spectral absorption a and beam attenuation c; OOI calls it OPTAA. */
@NullMarked
package org.photic.instruments.acs;

import org.jspecify.annotations.NullMarked;
