/** Reads Wireshark's PDML, from a file or from a running tshark. */
@NullMarked
package dev.lookback.input.pdml;

import org.jspecify.annotations.NullMarked;
