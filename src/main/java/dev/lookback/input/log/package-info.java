/** Reads the SIP traces that sngrep, ngrep, Asterisk and FreeSWITCH write as text, also as tickets and mail mangle them. */
@NullMarked
package dev.lookback.input.log;

import org.jspecify.annotations.NullMarked;
