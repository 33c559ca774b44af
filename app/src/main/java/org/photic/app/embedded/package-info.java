/** A Kafka broker and a schema registry inside this process, for those who have no cluster. */
@NullMarked
package org.photic.app.embedded;

import org.jspecify.annotations.NullMarked;
