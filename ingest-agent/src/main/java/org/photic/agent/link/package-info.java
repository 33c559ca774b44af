/** Serial ports and sockets that keep themselves open. They carry bytes, and know nothing of frames. */
@NullMarked
package org.photic.agent.link;

import org.jspecify.annotations.NullMarked;
