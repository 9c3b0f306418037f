/** Matches the messages of a trace against a scenario. */
@NullMarked
package dev.lookback.scenario.match;

import org.jspecify.annotations.NullMarked;
