/**
 * Checks a trace from Java, such as in a JUnit test; start at {@link dev.lookback.api.Lookback}. This is the only
 * package that is meant for use from outside. No method takes or returns null.
 */
@NullMarked
package dev.lookback.api;

import org.jspecify.annotations.NullMarked;
