package dev.lookback.verdict;

import dev.lookback.event.Message;
import dev.lookback.event.value.Value;
import java.util.List;
import java.util.Map;

/** A message with the values of the requested fields, under the names that the request used. */
public record MessageWithFields(Message message, Map<String, List<Value>> fields) {}
