package dev.lookback.input.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lookback.support.BadInputException;
import dev.lookback.support.TextEncoding;
import java.util.HexFormat;
import java.util.Locale;

/** A file is in no format that lookback reads. The message says what it seems to be. */
public final class NotATraceException extends BadInputException {
    private static final long serialVersionUID = 1;
    private static final String CONVERT = "convert it with 'editcap -F pcapng'";
    private static final String UNPACK = "unpack it first";
    private static final String GIVE_A_TRACE = "lookback reads " + TraceFormat.ALL;

    /** Hexadecimal first bytes, what they are, and the cure. */
    private static final String[][] KNOWN = {
        {"736e6f6f70", "a snoop capture", CONVERT},
        {"474d4255", "a Network Monitor capture", CONVERT},
        {"58435000", "a NetXray or Sniffer capture", CONVERT},
        {"00000200120500", "a Tektronix K12 capture", CONVERT},
        {"7f766572", "an OmniPeek capture", CONVERT},
        {"504b0304", "a zip archive", UNPACK},
        {"377abcaf", "a 7z archive", UNPACK},
        {"52617221", "a RAR archive", UNPACK},
        {"25504446", "a PDF document", GIVE_A_TRACE},
        {"89504e47", "a PNG image", GIVE_A_TRACE},
        {"ffd8ff", "a JPEG image", GIVE_A_TRACE},
        {"7f454c46", "a program", GIVE_A_TRACE},
    };

    private final boolean plainly;

    private NotATraceException(String message, boolean plainly) {
        super(message);
        this.plainly = plainly;
    }

    /** Whether the file is clearly not meant as a trace, so that a batch over a directory may skip it. */
    public boolean isPlainlyNoTrace() {
        return plainly;
    }

    static NotATraceException of(String name, byte[] head) {
        boolean namedAsTrace =
                name.toLowerCase(Locale.ROOT).matches(".*\\.(p?cap|pcapng|pdml|jsonl)\\d*(\\.(gz|zst|lz4|xz|bz2))?");
        String[] guess = guess(head);
        return new NotATraceException(
                name + ": " + (head.length == 0 ? "" : "not a trace: it seems to be ") + guess[0] + "; " + guess[1],
                !namedAsTrace && !guess[1].equals(CONVERT));
    }

    private static String[] guess(byte[] head) {
        if (head.length == 0) {
            return new String[] {"the file is empty", "check that the capture was written"};
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 8));
        for (String[] known : KNOWN) {
            if (start.startsWith(known[0])) {
                return new String[] {known[1], known[2]};
            }
        }
        String text = TextEncoding.of(head).decode(head).stripLeading();
        if (new String(head, ISO_8859_1).startsWith("ustar", 257)) {
            return new String[] {"a tar archive", UNPACK};
        } else if (hasRoot(text, "psml")) {
            return new String[] {"Wireshark's summary XML (PSML)", "export the packet details as PDML"};
        } else if (text.contains("\"_index\"")) {
            return new String[] {"tshark's JSON under other text", "remove what stands before the first bracket"};
        } else if (hasRoot(text, "invariants")) {
            return new String[] {"an invariant file", "give it with -i"};
        } else if (text.startsWith("version https://git-lfs")) {
            return new String[] {"a Git LFS pointer", "fetch the real file with 'git lfs pull'"};
        } else if (text.contains("SIP/2.0/") && text.contains("CSeq:")) {
            return new String[] {
                "SIP messages without the lines that say who sent them",
                "keep the lines that sngrep, ngrep, Asterisk or FreeSWITCH writes before each message"
            };
        } else if (text.matches("(?s)\\[\\s*[\\[{\"].*")) {
            return new String[] {"a JSON array", "write one object a line, such as with jq -c '.[]'"};
        } else if (text.contains("\n{\"") && text.contains("\"protocol\"")) {
            return new String[] {"JSON Lines under a title or comment", "remove the lines that are not JSON objects"};
        } else if (text.startsWith("<")) {
            return new String[] {"HTML, or XML other than PDML", GIVE_A_TRACE};
        }
        boolean binary = text.chars().anyMatch(c -> c < '\t');
        return new String[] {binary ? "binary data of no known kind" : "text", GIVE_A_TRACE};
    }

    /** Whether it is XML that starts with this element, and not a text that only quotes one. */
    private static boolean hasRoot(String text, String element) {
        return text.replaceAll("(?s)<!--.*?-->|<[?!][^>]*>", "").stripLeading().startsWith("<" + element);
    }
}
