/** The shared vocabulary: messages, fields, values and holes. Depends on nothing else in lookback. */
@NullMarked
package dev.lookback.event;

import org.jspecify.annotations.NullMarked;
