/** The compiled pattern: whether a message matches, with what key, and whether a hole could hide one. */
@NullMarked
package dev.lookback.rule.match;

import org.jspecify.annotations.NullMarked;
