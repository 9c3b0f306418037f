/** SCTP: tracks associations and delivers each user message once. */
@NullMarked
package dev.lookback.transport.sctp;

import org.jspecify.annotations.NullMarked;
