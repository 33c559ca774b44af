/** The commands under {@code photic lab}. */
@NullMarked
package org.photic.app.lab;

import org.jspecify.annotations.NullMarked;
