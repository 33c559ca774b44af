/** What every route shares: the server, its guard, the page's files, and the JSON form of a product. */
@NullMarked
package org.photic.console.web;

import org.jspecify.annotations.NullMarked;
