/** What an instrument family provides: a {@link org.photic.instruments.family.Family}, and the parts that it makes. */
@NullMarked
package org.photic.instruments.family;

import org.jspecify.annotations.NullMarked;
