/** The expected behaviour of one test: reading it, matching a trace against it, and recording it from a good run. */
@NullMarked
package dev.lookback.scenario;

import org.jspecify.annotations.NullMarked;
