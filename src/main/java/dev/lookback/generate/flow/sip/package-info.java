/** Generated flows of SIP and push-to-talk. */
@NullMarked
package dev.lookback.generate.flow.sip;

import org.jspecify.annotations.NullMarked;
