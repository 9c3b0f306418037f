/** Infers flaws of the probe from how requests and answers pair up, for a second reading to allow for. */
@NullMarked
package dev.lookback.probe;

import org.jspecify.annotations.NullMarked;
