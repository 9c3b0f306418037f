/** Reads and writes pcap and pcapng, compressed or not, and captures from interfaces. */
@NullMarked
package dev.lookback.input.capture;

import org.jspecify.annotations.NullMarked;
