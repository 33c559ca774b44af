/** The command line, which wires the other modules together. */
@NullMarked
package org.photic.app;

import org.jspecify.annotations.NullMarked;
