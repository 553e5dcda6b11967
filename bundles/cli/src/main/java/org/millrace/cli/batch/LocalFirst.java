package org.millrace.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A cluster whose {@code file:} names are handled as in a batch without one. Hadoop's local file system ignores the
 * umask, hides dangling links, follows loops of links, and throws an {@link Error} on a full disk.
 */
final class LocalFirst implements Cluster {
    private static final String LOCAL = "file:";

    private final Storage local = new LocalStorage();
    private final Cluster cluster;

    LocalFirst(Cluster cluster) {
        this.cluster = cluster;
    }

    @Override
    public String absolute(String name) throws IOException {
        return cluster.absolute(name);
    }

    @Override
    public Map<String, long[]> list(String folder, int depth) throws IOException {
        return storageOf(folder).list(plain(folder), depth);
    }

    @Override
    public InputStream read(String file) throws IOException {
        return storageOf(file).read(plain(file));
    }

    @Override
    public OutputStream write(String file) throws IOException {
        return storageOf(file).write(plain(file));
    }

    @Override
    public void move(String from, String to) throws IOException {
        storageOf(to).move(plain(from), plain(to));
    }

    @Override
    public void delete(String name) throws IOException {
        storageOf(name).delete(plain(name));
    }

    @Override
    public void run(
            Map<String, Path> shipped, List<String> words, List<List<String>> tasks, Consumer<List<String>> done)
            throws IOException, InterruptedException {
        cluster.run(shipped, words, tasks, done);
    }

    private Storage storageOf(String name) {
        return name.startsWith(LOCAL) ? local : cluster;
    }

    private static String plain(String name) {
        return name.startsWith(LOCAL) ? name.substring(LOCAL.length()) : name;
    }
}
