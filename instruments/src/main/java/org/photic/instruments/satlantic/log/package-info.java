/** The logs in which Satlantic frames are kept: their layouts, their headers, and the times of their frames. */
@NullMarked
package org.photic.instruments.satlantic.log;

import org.jspecify.annotations.NullMarked;
