/** What the user wants processed, from a deployment file or from the command line. */
@NullMarked
package org.photic.app.deployment;

import org.jspecify.annotations.NullMarked;
