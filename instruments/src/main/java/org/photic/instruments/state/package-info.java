/**
 * What stages remember between records. It lives in plain objects. Under Kafka Streams, what has changed is also saved to
 * a changelogged store just before each commit, so an item that comes and goes between two commits is never written.
 */
@NullMarked
package org.photic.instruments.state;

import org.jspecify.annotations.NullMarked;
