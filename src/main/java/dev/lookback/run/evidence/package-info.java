/** Collects the session of a finding, for a ladder or a small capture. */
@NullMarked
package dev.lookback.run.evidence;

import org.jspecify.annotations.NullMarked;
