/** What the headers of a GTP-U tunnel's packets tell, beyond the counts of its flow. */
@NullMarked
package dev.lookback.protocol.gtpu;

import org.jspecify.annotations.NullMarked;
