/** Generated flows of access networks. */
@NullMarked
package dev.lookback.generate.flow.access;

import org.jspecify.annotations.NullMarked;
