/** Finds and decodes Satlantic frames, by their instrument files alone. */
@NullMarked
package org.photic.instruments.satlantic.frame;

import org.jspecify.annotations.NullMarked;
