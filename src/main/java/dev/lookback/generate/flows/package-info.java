/** The conformant sessions that can be generated, a class for each. */
@NullMarked
package dev.lookback.generate.flows;

import org.jspecify.annotations.NullMarked;
