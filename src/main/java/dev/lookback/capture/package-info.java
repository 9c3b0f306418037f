/** Bytes to packets: compression, telling formats apart, pcap and pcapng. */
@NullMarked
package dev.lookback.capture;

import org.jspecify.annotations.NullMarked;
