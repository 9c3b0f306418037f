package dev.lookback.verdict;

import dev.lookback.event.Message;
import dev.lookback.event.value.Value;
import java.util.List;
import java.util.Map;

/** A message with the values of the fields that were asked for, by the names that they were asked for by. */
public record MessageWithFields(Message message, Map<String, List<Value>> fields) {}
