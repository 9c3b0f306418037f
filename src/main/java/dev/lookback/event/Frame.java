package dev.lookback.event;

/** A packet's number, as Wireshark counts, in one of a trace's files. */
public record Frame(int file, long number) {}
