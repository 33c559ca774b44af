/** Archives products as NetCDF files, from the pipeline itself or from its topics, and reads those files back. */
@NullMarked
package org.photic.sinks;

import org.jspecify.annotations.NullMarked;
