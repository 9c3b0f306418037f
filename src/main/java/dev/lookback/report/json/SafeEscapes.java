package dev.lookback.report.json;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.lookback.report.common.Terminal;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Has JSON spell out the characters that could move a terminal's cursor or disguise a line. The value stays the same. */
final class SafeEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private static final int DELETE = 0x7f;

    private final int[] ascii = standardAsciiEscapesForJSON();

    SafeEscapes() {
        ascii[DELETE] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
        return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
        return Terminal.isUnsafe((char) character)
                ? new SerializedString("\\u" + HexFormat.of().withUpperCase().toHexDigits((char) character))
                : null;
    }
}
