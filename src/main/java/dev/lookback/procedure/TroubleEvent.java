package dev.lookback.procedure;

import dev.lookback.verdict.Trouble;

/** An attempt that has just been rejected or left unanswered, as a group of one. */
public record TroubleEvent(String protocol, String procedure, Trouble trouble) {}
