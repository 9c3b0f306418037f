package dev.lookback.rule.parse;

import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.xml.SourceText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Most keys and filters of a file stand in it many times. This keeps what each was parsed into. */
final class RepeatedTexts<T> {
    private final FileParameters parameters;
    private final ReferencedNames mentions;
    private final Map<List<String>, T> parsed = new HashMap<>();

    RepeatedTexts(FileParameters parameters, ReferencedNames mentions) {
        this.parameters = parameters;
        this.mentions = mentions;
    }

    /** A text that draws a warning is parsed again each time, so that every place gets its own. */
    T parse(SourceText text, ProtocolNameResolver names, String parentProtocol, Supplier<T> parser) {
        if (parameters.hasVariables()) {
            return parser.get();
        }
        List<String> key = List.of(text.value(), names.protocolName(), parentProtocol);
        T result = parsed.get(key);
        if (result == null) {
            int warnings = mentions.timesWarned();
            result = parser.get();
            if (mentions.timesWarned() == warnings) {
                parsed.put(key, result);
            }
        }
        return result;
    }
}
