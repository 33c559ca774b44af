/** Turns what a user wrote into checked, typed values, once. */
@NullMarked
package org.photic.instruments.settings;

import org.jspecify.annotations.NullMarked;
