/** Reads frames back from the raw topic, to process them again or to hand them over. */
@NullMarked
package org.photic.agent.history;

import org.jspecify.annotations.NullMarked;
