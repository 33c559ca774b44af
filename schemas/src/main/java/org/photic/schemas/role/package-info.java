/** What the agent, the processors and the sink all need to keep running unattended. */
@NullMarked
package org.photic.schemas.role;

import org.jspecify.annotations.NullMarked;
