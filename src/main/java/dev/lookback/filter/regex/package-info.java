/** A fast way to match the common kind of regular expression in ASCII text. RE2/J does all the rest. */
@NullMarked
package dev.lookback.filter.regex;

import org.jspecify.annotations.NullMarked;
