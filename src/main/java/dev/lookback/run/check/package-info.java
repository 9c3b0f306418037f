/** Loads rules and checks one trace against them. */
@NullMarked
package dev.lookback.run.check;

import org.jspecify.annotations.NullMarked;
