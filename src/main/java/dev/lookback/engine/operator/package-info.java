/** One class for each kind of clause, and the monitor that turns their outcomes into verdicts. */
@NullMarked
package dev.lookback.engine.operator;

import org.jspecify.annotations.NullMarked;
