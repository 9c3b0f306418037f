/** Runs the examples written inside invariant files. */
@NullMarked
package dev.lookback.rule.example;

import org.jspecify.annotations.NullMarked;
