/** Stands in for instruments on real links. */
@NullMarked
package org.photic.app.simulate;

import org.jspecify.annotations.NullMarked;
