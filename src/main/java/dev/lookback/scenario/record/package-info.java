/** Turns good runs into a scenario. */
@NullMarked
package dev.lookback.scenario.record;

import org.jspecify.annotations.NullMarked;
