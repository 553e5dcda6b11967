package org.millrace.spark;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The command line's {@code Storage}, on any file system that Hadoop knows. Its methods are called by name. */
public class HadoopFiles {
    private final Settings configuration;

    interface Settings {
        Configuration get() throws IOException;
    }

    HadoopFiles(Settings configuration) {
        this.configuration = configuration;
    }

    public String absolute(String name) throws IOException {
        try {
            // Hadoop would take what stands before the colon of "rec-12:30.raw" for a scheme.
            Path path = new Path(name.matches("[^/]*:(?!/).*") ? "./" + name : name);
            return systemOf(path).makeQualified(path).toString().replaceFirst("(?<=[^:])/$", "");
        } catch (IllegalArgumentException wrong) {
            throw new IOException(name + ": " + wrong.getMessage(), wrong);
        }
    }

    public Map<String, long[]> list(String folder, int depth) throws IOException {
        Map<String, long[]> found = new TreeMap<>();
        Path root = new Path(folder);
        FileStatus status;
        try {
            status = systemOf(root).getFileStatus(root);
        } catch (FileNotFoundException absent) {
            return found;
        }
        collect(systemOf(root), status, "", depth, found);
        return found;
    }

    public InputStream read(String file) throws IOException {
        return systemOf(new Path(file)).open(new Path(file));
    }

    public OutputStream write(String file) throws IOException {
        FSDataOutputStream target = systemOf(new Path(file)).create(new Path(file));
        return new BufferedOutputStream(target) {
            @Override
            public synchronized void flush() throws IOException {
                super.flush();
                target.hflush();
            }
        };
    }

    public void move(String from, String to) throws IOException {
        Path target = new Path(to);
        FileSystem system = systemOf(target);
        if (!system.exists(target.getParent())) {
            system.mkdirs(target.getParent());
        }
        // Hadoop's rename does not replace.
        system.delete(target, false);
        if (!system.rename(new Path(from), target)) {
            throw new IOException(to + ": " + from + " cannot be renamed to it");
        }
    }

    public void delete(String name) throws IOException {
        systemOf(new Path(name)).delete(new Path(name), true);
    }

    private static void collect(FileSystem system, FileStatus status, String name, int depth, Map<String, long[]> found)
            throws IOException {
        if (!status.isDirectory()) {
            found.put(name, new long[] {status.getLen(), status.getModificationTime()});
        } else if (depth > 0) {
            for (FileStatus child : childrenOf(system, status)) {
                collect(
                        system,
                        child,
                        (name.isEmpty() ? "" : name + "/") + child.getPath().getName(),
                        depth - 1,
                        found);
            }
        }
    }

    private static FileStatus[] childrenOf(FileSystem system, FileStatus folder) throws IOException {
        try {
            return system.listStatus(folder.getPath());
        } catch (FileNotFoundException gone) {
            return new FileStatus[0];
        }
    }

    private FileSystem systemOf(Path path) throws IOException {
        return path.getFileSystem(configuration.get());
    }
}
