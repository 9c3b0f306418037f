/** Reports as one HTML page. */
@NullMarked
package dev.lookback.report.html;

import org.jspecify.annotations.NullMarked;
