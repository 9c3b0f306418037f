/** State-machine models, and the reader of their files. */
@NullMarked
package dev.lookback.verify.model;

import org.jspecify.annotations.NullMarked;
