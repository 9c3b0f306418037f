/** Words the findings: what was expected, what was seen, and what would settle a doubt. */
@NullMarked
package dev.lookback.engine.explain;

import org.jspecify.annotations.NullMarked;
