/** Sends each message to the operators and indexes that it concerns. */
@NullMarked
package dev.lookback.engine.route;

import org.jspecify.annotations.NullMarked;
