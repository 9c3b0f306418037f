package dev.lookback.support;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something the user gave cannot be used. The message names the file, the place and the cure. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Says in plain words why a file could not be read or written. */
    public static BadInputException of(String file, IOException cause) {
        return new BadInputException(file + ": " + reason(cause), cause);
    }

    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or directory; check the path";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied; check who may use the file";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason != null ? reason : cause instanceof EOFException ? "it ends too early" : "it cannot be used";
    }
}
