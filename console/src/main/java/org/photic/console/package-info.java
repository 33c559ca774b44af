/** The operators' console and the product viewer. They know instruments only from the catalog and from files. */
@NullMarked
package org.photic.console;

import org.jspecify.annotations.NullMarked;
