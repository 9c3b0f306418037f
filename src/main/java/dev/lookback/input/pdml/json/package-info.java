/** Reads tshark's JSON and EK into the packets that their PDML would give. */
@NullMarked
package dev.lookback.input.pdml.json;

import org.jspecify.annotations.NullMarked;
