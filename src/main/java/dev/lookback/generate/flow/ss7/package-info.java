/** Generated flows of SS7. */
@NullMarked
package dev.lookback.generate.flow.ss7;

import org.jspecify.annotations.NullMarked;
