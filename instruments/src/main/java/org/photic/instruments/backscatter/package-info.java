/** What all backscattering meters share from L1 on: the joins, the quality tests, the bins and what is derived from them. */
@NullMarked
package org.photic.instruments.backscatter;

import org.jspecify.annotations.NullMarked;
