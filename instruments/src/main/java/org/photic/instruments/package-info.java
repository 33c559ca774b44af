/** The instrument families, and the pipeline that runs their chains over the raw log. */
@NullMarked
package org.photic.instruments;

import org.jspecify.annotations.NullMarked;
