/** The commands: options in, one call, output out. */
@NullMarked
package dev.lookback.cli;

import org.jspecify.annotations.NullMarked;
