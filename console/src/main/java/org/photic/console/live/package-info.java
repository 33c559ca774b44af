/** The observatory as the topics show it now, in bounded memory, and the routes that serve it. */
@NullMarked
package org.photic.console.live;

import org.jspecify.annotations.NullMarked;
