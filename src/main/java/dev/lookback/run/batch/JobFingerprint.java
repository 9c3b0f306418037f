package dev.lookback.run.batch;

import dev.lookback.input.TraceFileFinder;
import dev.lookback.support.Bytes;
import dev.lookback.support.FileStamps;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.UUID;

/**
 * A digest of what a result depends on. An input that cannot be examined, such as a pipe, gets a new digest each time.
 */
public final class JobFingerprint {
    private final MessageDigest digest;

    public JobFingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public JobFingerprint add(String text) {
        return add(Bytes.of(text));
    }

    private JobFingerprint add(byte[] bytes) {
        digest.update(ByteBuffer.allocate(4).putInt(bytes.length).array());
        digest.update(bytes);
        return this;
    }

    /** The names and the contents of small files. */
    public JobFingerprint addContents(List<Path> files) {
        for (Path file : files) {
            add(file.toString());
            try {
                add(Files.isRegularFile(file) ? Files.readAllBytes(file) : Bytes.of(FileStamps.unique()));
            } catch (IOException e) {
                add(FileStamps.unique());
            }
        }
        return this;
    }

    /** The build of lookback that is running, with its packs and definitions. */
    public JobFingerprint addProgram() {
        try {
            CodeSource source = JobFingerprint.class.getProtectionDomain().getCodeSource();
            Path code = Path.of(source.getLocation().toURI());
            TraceFileFinder.under(code).forEach(file -> add(FileStamps.of(file)));
            return this;
        } catch (URISyntaxException e) {
            return add(FileStamps.unique());
        }
    }

    public UUID key() {
        ByteBuffer bytes = ByteBuffer.wrap(digest.digest());
        return new UUID(bytes.getLong(), bytes.getLong());
    }
}
