package dev.lookback.procedure;

import org.jspecify.annotations.Nullable;

/** Why an attempt went wrong: the number on the wire, if there is one, and words. */
record TroubleCause(@Nullable Long number, String text) {}
