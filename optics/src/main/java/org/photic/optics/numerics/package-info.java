/** Small numerical building blocks that allocate nothing per value. */
@NullMarked
package org.photic.optics.numerics;

import org.jspecify.annotations.NullMarked;
