/** Results as plain records. */
@NullMarked
package dev.lookback.verdict;

import org.jspecify.annotations.NullMarked;
