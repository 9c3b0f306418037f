package dev.lookback.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.UUID;

/** Short texts that change whenever a file does. */
public final class FileStamps {
    private FileStamps() {}

    /** Tells the versions of a file apart without reading it. Unlike the time of modification, ctime cannot be set back. */
    public static String of(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        String names = unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime";
        try {
            return Files.isRegularFile(file) ? new TreeMap<>(Files.readAttributes(file, names)).toString() : unique();
        } catch (IOException e) {
            return unique();
        }
    }

    public static String unique() {
        return UUID.randomUUID().toString();
    }
}
