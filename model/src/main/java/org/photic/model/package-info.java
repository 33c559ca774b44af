/**
 * The records that Photic's modules pass to each other: what the raw log holds, and the products made from it.
 *
 * <p>Times are milliseconds since 1970, UTC. Arrays are handed on uncopied, and nobody changes one that was handed on.
 */
@NullMarked
package org.photic.model;

import org.jspecify.annotations.NullMarked;
