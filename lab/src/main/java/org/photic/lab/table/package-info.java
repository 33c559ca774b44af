/** Tables of readings, from a file or as they arrive, and the sitting in which an operator is guided through them. */
@NullMarked
package org.photic.lab.table;

import org.jspecify.annotations.NullMarked;
