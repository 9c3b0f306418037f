/** The wording, totals and tables that several formats share. */
@NullMarked
package dev.lookback.report.common;

import org.jspecify.annotations.NullMarked;
