/** The one place where text is read as people and loggers really save it: encodings, line ends, numbers and dates. */
@NullMarked
package org.photic.instruments.text;

import org.jspecify.annotations.NullMarked;
