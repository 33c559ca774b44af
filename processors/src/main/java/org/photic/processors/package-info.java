/** Hosts the pipeline in Kafka Streams: the raw topic in, the product topics out, exactly once. */
@NullMarked
package org.photic.processors;

import org.jspecify.annotations.NullMarked;
