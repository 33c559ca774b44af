/** What a procedure hands back, and its forms: CSV, one HTML page with SVG plots, and a few lines for the terminal. */
@NullMarked
package org.photic.lab.report;

import org.jspecify.annotations.NullMarked;
