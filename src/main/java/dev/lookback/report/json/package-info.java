/** Reports as JSON. */
@NullMarked
package dev.lookback.report.json;

import org.jspecify.annotations.NullMarked;
