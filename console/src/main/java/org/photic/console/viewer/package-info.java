/** Product files for the page, served from a folder or embedded in a report. */
@NullMarked
package org.photic.console.viewer;

import org.jspecify.annotations.NullMarked;
