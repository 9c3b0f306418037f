/** Results to text and machine-readable formats. */
@NullMarked
package dev.lookback.report;

import org.jspecify.annotations.NullMarked;
