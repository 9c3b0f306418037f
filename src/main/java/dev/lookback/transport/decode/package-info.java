/** Connects the layers: which link type, EtherType, IP protocol or UDP port leads to which layer. */
@NullMarked
package dev.lookback.transport.decode;

import org.jspecify.annotations.NullMarked;
