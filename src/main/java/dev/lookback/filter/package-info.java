/** Parses and compiles Wireshark display filters. */
@NullMarked
package dev.lookback.filter;

import org.jspecify.annotations.NullMarked;
