/** Standard streams, exit statuses, progress and Ctrl-C. */
@NullMarked
package dev.lookback.cli.console;

import org.jspecify.annotations.NullMarked;
