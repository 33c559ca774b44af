/** Tables of spectra and scalars along depth or time, and the products that are written from them. */
@NullMarked
package org.photic.instruments.satlantic.table;

import org.jspecify.annotations.NullMarked;
