/** Wireshark's PDML, from a file or a running tshark, to messages. */
@NullMarked
package dev.lookback.wireshark;

import org.jspecify.annotations.NullMarked;
