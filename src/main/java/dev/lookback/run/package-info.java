/** Joins the parts to list the messages of a trace or to record a scenario. */
@NullMarked
package dev.lookback.run;

import org.jspecify.annotations.NullMarked;
