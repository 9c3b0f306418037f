/** The examples written inside invariant files: a few lines of messages, and the verdict that they must get. */
@NullMarked
package dev.lookback.example;

import org.jspecify.annotations.NullMarked;
