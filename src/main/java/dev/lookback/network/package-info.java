/** The network file: names of nodes, groups, links, probes and their clocks. */
@NullMarked
package dev.lookback.network;

import org.jspecify.annotations.NullMarked;
