/** Writes NetCDF-4 files, knowing nothing of what they hold. */
@NullMarked
package org.photic.sinks.netcdf;

import org.jspecify.annotations.NullMarked;
