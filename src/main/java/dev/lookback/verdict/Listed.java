package dev.lookback.verdict;

import dev.lookback.event.Message;
import dev.lookback.event.Value;
import java.util.List;
import java.util.Map;

/** A message with the values of the fields that were asked for, by the names that they were asked for by. */
public record Listed(Message message, Map<String, List<Value>> fields) {}
