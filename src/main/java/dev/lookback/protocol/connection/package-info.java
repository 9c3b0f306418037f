/** The connections of single UEs inside a carrier protocol, and what is known of the ciphering on each. */
@NullMarked
package dev.lookback.protocol.connection;

import org.jspecify.annotations.NullMarked;
