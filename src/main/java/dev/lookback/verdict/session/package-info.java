/** The calls and subscribers of a trace, as plain records. */
@NullMarked
package dev.lookback.verdict.session;

import org.jspecify.annotations.NullMarked;
