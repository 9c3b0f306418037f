/** Reads any of lookback's own XML files, with errors that name the file, line and column. */
@NullMarked
package dev.lookback.xml;

import org.jspecify.annotations.NullMarked;
