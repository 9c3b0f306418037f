/** Groups of options that several commands share. */
@NullMarked
package dev.lookback.cli.option;

import org.jspecify.annotations.NullMarked;
