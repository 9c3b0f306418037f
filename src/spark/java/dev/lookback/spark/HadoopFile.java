package dev.lookback.spark;

import dev.lookback.input.TraceInput;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A trace in one of Hadoop's file systems. Reports call it as the command line did. */
public record HadoopFile(String name, URI uri, String stamp, SerializableConfiguration hadoop)
        implements TraceInput, Serializable {

    @Override
    public InputStream open() throws IOException {
        Path path = new Path(uri);
        FileSystem system = path.getFileSystem(hadoop.value());
        try {
            // Other programs write these files, so a checksum that Hadoop left beside one may be stale.
            return (system instanceof LocalFileSystem local ? local.getRawFileSystem() : system).open(path);
        } catch (FileNotFoundException e) {
            // Hadoop says the same of a local file that may not be read.
            java.nio.file.Path local = path();
            if (local != null) {
                return TraceInput.of(local).open();
            }
            throw new NoSuchFileException(name);
        }
    }

    @Override
    public java.nio.file.@Nullable Path path() {
        return "file".equals(uri.getScheme()) ? java.nio.file.Path.of(uri.getPath()) : null;
    }
}
