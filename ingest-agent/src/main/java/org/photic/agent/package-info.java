/** Reads instruments' bytes and writes the raw log: calibrations and settings first, then frames in order of time. */
@NullMarked
package org.photic.agent;

import org.jspecify.annotations.NullMarked;
