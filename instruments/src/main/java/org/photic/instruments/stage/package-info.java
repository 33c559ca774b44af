/** The stages that instrument families share: joining a partner in time, quality control, casts and bins. */
@NullMarked
package org.photic.instruments.stage;

import org.jspecify.annotations.NullMarked;
