/** CTDs, as Sea-Bird's decimal lines or as tables. They give the optical instruments their water. */
@NullMarked
package org.photic.instruments.ctd;

import org.jspecify.annotations.NullMarked;
