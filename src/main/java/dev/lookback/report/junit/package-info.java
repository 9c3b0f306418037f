/** Reports as JUnit XML. */
@NullMarked
package dev.lookback.report.junit;

import org.jspecify.annotations.NullMarked;
