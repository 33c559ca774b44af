/**
 * What stages remember between records. It lives in plain objects; under Kafka Streams each change is also written to a
 * changelogged store, an item to a key, from which it is restored.
 */
@NullMarked
package org.photic.instruments.state;

import org.jspecify.annotations.NullMarked;
