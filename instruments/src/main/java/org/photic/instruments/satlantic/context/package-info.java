/** What each instrument of a deployment is for: worked out from its files, read from ProSoft's context, or set by hand. */
@NullMarked
package org.photic.instruments.satlantic.context;

import org.jspecify.annotations.NullMarked;
