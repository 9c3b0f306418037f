/** The rows of ladder diagrams, and their text form. */
@NullMarked
package dev.lookback.report.ladder;

import org.jspecify.annotations.NullMarked;
