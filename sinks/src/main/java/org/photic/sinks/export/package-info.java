/** Writes product files again in the forms that other programs and archives take. */
@NullMarked
package org.photic.sinks.export;

import org.jspecify.annotations.NullMarked;
