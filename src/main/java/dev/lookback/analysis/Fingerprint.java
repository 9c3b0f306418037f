package dev.lookback.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;

/** A digest of what a result depends on. What cannot be examined, such as a pipe, never has the same one twice. */
public final class Fingerprint {
    private final MessageDigest digest;

    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public Fingerprint add(String text) {
        return add(text.getBytes(UTF_8));
    }

    private Fingerprint add(byte[] bytes) {
        digest.update(ByteBuffer.allocate(4).putInt(bytes.length).array());
        digest.update(bytes);
        return this;
    }

    /** The names and the contents of small files. */
    public Fingerprint addContents(List<Path> files) {
        for (Path file : files) {
            add(file.toString());
            try {
                add(Files.isRegularFile(file) ? Files.readAllBytes(file) : unique().getBytes(UTF_8));
            } catch (IOException e) {
                add(unique());
            }
        }
        return this;
    }

    /** The build of lookback that is running, with its packs and definitions. */
    public Fingerprint addProgram() {
        try {
            Path code = Path.of(Fingerprint.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            TraceFiles.under(code).forEach(file -> add(stamp(file)));
            return this;
        } catch (URISyntaxException e) {
            return add(unique());
        }
    }

    public UUID key() {
        ByteBuffer bytes = ByteBuffer.wrap(digest.digest());
        return new UUID(bytes.getLong(), bytes.getLong());
    }

    /** Tells the versions of a file apart without reading it. Unlike the time of modification, ctime cannot be set back. */
    public static String stamp(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            return Files.isRegularFile(file)
                    ? new TreeMap<>(Files.readAttributes(
                                    file,
                                    unix
                                            ? "unix:size,lastModifiedTime,ctime,ino"
                                            : "size,lastModifiedTime,creationTime"))
                            .toString()
                    : unique();
        } catch (IOException e) {
            return unique();
        }
    }

    static String unique() {
        return UUID.randomUUID().toString();
    }
}
