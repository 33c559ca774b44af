/** Level 4: what the bins say of the water. */
@NullMarked
package org.photic.instruments.satlantic.derived;

import org.jspecify.annotations.NullMarked;
