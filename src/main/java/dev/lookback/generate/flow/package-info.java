/** The list of the flows that can be generated. */
@NullMarked
package dev.lookback.generate.flow;

import org.jspecify.annotations.NullMarked;
