package dev.lookback.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.protocol.PortBinding;
import dev.lookback.support.BadInputException;
import dev.lookback.support.WorkerThread;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A running tshark that dissects a capture into PDML. It is started without a shell, and resolves no names. */
public final class TsharkProcess implements Closeable {
    private static final int FIRST_USER_LINK = 147;
    private static final int MAX_ERROR_TEXT = 2000;

    private final Process process;
    private final WorkerThread<Boolean> inputWriter = new WorkerThread<>("lookback-tshark-input");
    private final WorkerThread<String> errorReader = new WorkerThread<>("lookback-tshark-errors");

    private TsharkProcess(Process process, InputStream content) {
        this.process = process;
        inputWriter.submit(() -> writeInput(content));
        errorReader.submit(() -> readErrors(process.getErrorStream()));
    }

    /**
     * Starts tshark on a file or, if {@code content} is given, on that.
     *
     * @param options more arguments for tshark, such as {@code -o} and a preference
     */
    public static TsharkProcess start(
            Path file, @Nullable InputStream content, List<PortBinding> decodeAs, List<String> options) {
        String program = Objects.requireNonNullElse(System.getenv("LOOKBACK_TSHARK"), "tshark");
        List<String> command = new ArrayList<>(List.of(program, "-n", "-T", "pdml", "-r"));
        command.add(content != null ? "-" : file.toAbsolutePath().toString());
        command.addAll(List.of("-o", "esp.enable_null_encryption_decode_heuristic:TRUE", "-o", "sctp.reassembly:TRUE"));
        decodeAs.forEach(binding -> command.addAll(arguments(binding)));
        command.addAll(options);
        try {
            return new TsharkProcess(
                    new ProcessBuilder(command).start(), content != null ? content : InputStream.nullInputStream());
        } catch (IOException e) {
            throw new BadInputException(
                    "--tshark: cannot start '" + program + "'; install it ('apt install tshark', or Wireshark), and put"
                            + " it on the PATH or name it in LOOKBACK_TSHARK",
                    e);
        }
    }

    private static List<String> arguments(PortBinding binding) {
        if (binding.kind() == PortBinding.Kind.DLT) {
            String link = "User " + (binding.low() - FIRST_USER_LINK) + " (DLT=" + binding.low() + ")";
            return List.of("-o", "uat:user_dlts:\"" + link + "\",\"" + binding.protocol() + "\",\"0\",\"\",\"0\",\"\"");
        }
        String table = binding.kind() == PortBinding.Kind.PPID
                ? "sctp.ppi"
                : binding.kind().spelling() + ".port";
        String range = binding.low() + (binding.high() > binding.low() ? "-" + binding.high() : "");
        return List.of("-d", table + "==" + range + "," + binding.protocol());
    }

    /** Nobody takes this result: if tshark stops reading, or the content is cut short, tshark says so. */
    private boolean writeInput(InputStream content) throws IOException {
        try (content;
                OutputStream in = process.getOutputStream()) {
            return content.transferTo(in) > 0;
        }
    }

    private static String readErrors(InputStream errors) throws IOException {
        StringBuilder text = new StringBuilder();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(errors, UTF_8))) {
            for (String line; (line = lines.readLine()) != null; ) {
                if (!line.isBlank() && !line.startsWith("Running as user") && text.length() < MAX_ERROR_TEXT) {
                    text.append(text.length() == 0 ? "" : " ").append(line.strip());
                }
            }
        }
        return text.length() > 300 ? text.substring(0, 300) + "…" : text.toString();
    }

    public Reader pdml() {
        return new InputStreamReader(process.getInputStream(), UTF_8);
    }

    /** Waits for tshark to end, and returns what it had to say if it failed. */
    public @Nullable String failure() {
        try {
            process.getInputStream().close();
            int status = process.waitFor();
            return status == 0 ? null : "tshark stopped with status " + status + ": " + errorReader.take();
        } catch (IOException e) {
            return "tshark failed: " + e.getMessage();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "tshark was interrupted";
        }
    }

    @Override
    public void close() {
        process.destroy();
        inputWriter.close();
        errorReader.close();
    }
}
