package dev.lookback.report.ladder;

import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.session.SessionListing;

/** Where a report gets the messages for its ladders. Both read the trace again. */
public record LadderSources(SessionExcerpt.Source findings, SessionListing.Source sessions) {}
