/** Reports for a terminal. */
@NullMarked
package dev.lookback.report.text;

import org.jspecify.annotations.NullMarked;
