/**
 * Photic's topics and the form of their records: Avro in Confluent's wire format, under string keys.
 *
 * <p>Start from {@link org.photic.schemas.Cluster}. The schemas are the {@code .avsc} resources of this package, and
 * each has a codec that reads and writes its fields in the same order. To change one, add a field with a default, or a
 * union branch or enum symbol at the end.
 */
@NullMarked
package org.photic.schemas;

import org.jspecify.annotations.NullMarked;
