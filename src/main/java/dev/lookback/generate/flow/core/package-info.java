/** Generated flows of the mobile core. */
@NullMarked
package dev.lookback.generate.flow.core;

import org.jspecify.annotations.NullMarked;
