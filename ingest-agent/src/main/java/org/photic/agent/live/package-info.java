/** Store and forward: links and watched folders fill the spool, and the spool is sent to Kafka. */
@NullMarked
package org.photic.agent.live;

import org.jspecify.annotations.NullMarked;
