package dev.lookback.scenario.match;

/** What a matching does about a missing message. The first gives the verdict; the others only explain a Fail better. */
enum Recovery {
    /** What it would have caused is not sought. */
    NONE,
    /** What follows it is still matched. All complete chains take their messages before any other. */
    COMPLETE_CHAINS_FIRST,
    /** The same, but a chain that lacks one message goes before shorter ones, which could take a part of its session. */
    LONG_CHAINS_FIRST
}
