/** Protocols whose layout is declared: bit fields, optional parts, and type-length-value elements. */
@NullMarked
package dev.lookback.protocol.binary;

import org.jspecify.annotations.NullMarked;
