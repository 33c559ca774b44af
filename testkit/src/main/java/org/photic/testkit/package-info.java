/** What the tests of all modules share. */
@NullMarked
package org.photic.testkit;

import org.jspecify.annotations.NullMarked;
