/** The log on the agent's own disk, where records wait until Kafka has them. */
@NullMarked
package org.photic.agent.spool;

import org.jspecify.annotations.NullMarked;
