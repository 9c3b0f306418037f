package dev.lookback.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.input.TraceFileFinder;
import dev.lookback.input.TraceInput;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;

/** Finds traces in Hadoop's file systems, under the names and in the order that a local batch gives them. */
public final class HadoopTraceFinder {
    private static final int FILES_A_TASK = 200;

    private final JavaSparkContext spark;
    private final SerializableConfiguration hadoop;

    public HadoopTraceFinder(JavaSparkContext spark) {
        this.spark = spark;
        this.hadoop = new SerializableConfiguration(spark.hadoopConfiguration());
    }

    /** The named files, and those in the named directories that may be traces. The others are added to {@code skipped}. */
    public List<TraceInput> find(List<String> named, List<String> skipped) {
        List<HadoopFile> all = new ArrayList<>();
        List<HadoopFile> inDirectories = new ArrayList<>();
        for (String name : named.stream().distinct().toList()) {
            List<HadoopFile> files = list(name);
            all.addAll(files);
            if (files.size() != 1 || !files.get(0).name().equals(normalize(name))) {
                inDirectories.addAll(files);
            }
        }
        // Looking into a million files is itself work for the cluster.
        List<String> others = spark.parallelize(inDirectories, 1 + inDirectories.size() / FILES_A_TASK)
                .filter(TraceFileFinder::isPlainlyNoTrace)
                .map(HadoopFile::name)
                .collect();
        skipped.addAll(others);
        Set<String> left = new HashSet<>(others);
        List<TraceInput> traces = all.stream()
                .filter(file -> !left.contains(file.name()))
                .map(TraceInput.class::cast)
                .toList();
        if (traces.isEmpty()) {
            throw TraceFileFinder.noTraceIn(named);
        }
        return traces;
    }

    /** An input as executors reach it. A scenario's trace lies beside it, on a disk that they must share. */
    public HadoopFile forExecutors(TraceInput input) {
        return input instanceof HadoopFile file ? file : local(input.name(), java.nio.file.Path.of(input.name()));
    }

    private HadoopFile local(String name, java.nio.file.Path file) {
        return new HadoopFile(
                name, file.toAbsolutePath().toUri(), TraceInput.of(file).stamp(), hadoop);
    }

    private static boolean isUri(String name) {
        return name.matches("[A-Za-z][A-Za-z0-9+.-]*:/.*");
    }

    private static String normalize(String name) {
        return isUri(name)
                ? name.replaceFirst("(?<=[^/:])/+$", "")
                : java.nio.file.Path.of(name).toString();
    }

    private List<HadoopFile> list(String given) {
        if (given.equals("-")) {
            throw new BadInputException("-: executors cannot read standard input; save it to a file");
        }
        String name = normalize(given);
        try {
            Path path = isUri(name) ? new Path(name) : new Path(null, null, name);
            FileSystem system = path.getFileSystem(hadoop.value());
            path = system.makeQualified(path);
            if ("file".equals(path.toUri().getScheme())) {
                return listLocal(name, java.nio.file.Path.of(path.toUri().getPath()));
            }
            List<HadoopFile> files = new ArrayList<>();
            if (system.exists(path)) {
                walk(system, name, system.getFileStatus(path), files);
            } else {
                files.add(unreadable(name, path));
            }
            files.sort(Comparator.comparing(file -> file.name().getBytes(UTF_8), Arrays::compareUnsigned));
            return files;
        } catch (IOException e) {
            throw BadInputException.of(name, e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(name + ": " + e.getMessage() + "; check the address", e);
        }
    }

    /** Hadoop's own listing of a disk leaves out dangling links in silence, and goes round loops of links. */
    private List<HadoopFile> listLocal(String name, java.nio.file.Path root) {
        return TraceFileFinder.under(root).stream()
                .map(file -> local(
                        file.equals(root)
                                ? name
                                : child(name, root.relativize(file).toString()),
                        file))
                .toList();
    }

    private void walk(FileSystem system, String name, FileStatus status, List<HadoopFile> files) {
        if (!status.isDirectory()) {
            String stamp = status.getLen() + " " + status.getModificationTime();
            files.add(new HadoopFile(name, status.getPath().toUri(), stamp, hadoop));
            return;
        }
        try {
            for (FileStatus entry : system.listStatus(status.getPath())) {
                walk(system, child(name, entry.getPath().getName()), entry, files);
            }
        } catch (IOException e) {
            files.add(unreadable(name, status.getPath()));
        }
    }

    /** It is listed all the same, so that it is reported and stops nothing else. */
    private HadoopFile unreadable(String name, Path path) {
        return new HadoopFile(name, path.toUri(), "", hadoop);
    }

    private static String child(String folder, String name) {
        return folder.endsWith("/") ? folder + name : folder + "/" + name;
    }
}
