/** Binary layouts as data, and the reader of their XML. */
@NullMarked
package dev.lookback.protocol.binary.layout;

import org.jspecify.annotations.NullMarked;
