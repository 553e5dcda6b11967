package org.millrace.cli.batch;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.millrace.api.internal.FileTrees;

/** This machine's files. */
final class LocalStorage implements Storage {
    private final Set<Path> made = ConcurrentHashMap.newKeySet();

    @Override
    public String absolute(String name) throws IOException {
        if (name.matches("[a-z][a-z0-9]+:/.*")) {
            throw new IOException(name + ": only a batch with --spark reads and writes such addresses");
        }
        return Path.of(name).toAbsolutePath().normalize().toString();
    }

    @Override
    public Map<String, long[]> list(String folder, int depth) throws IOException {
        Path root = Path.of(folder);
        Map<String, long[]> found = new TreeMap<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                // A link that leads nowhere is listed, so that it is reported and not passed over.
                if (attributes.isRegularFile() || attributes.isSymbolicLink()) {
                    found.put(root.relativize(file).toString(), new long[] {
                        attributes.size(), attributes.lastModifiedTime().toMillis()
                    });
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof NoSuchFileException || failure instanceof FileSystemLoopException) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
        return found;
    }

    @Override
    public InputStream read(String file) throws IOException {
        return Files.newInputStream(Path.of(file));
    }

    /** A channel would be closed by Ctrl-C. */
    @Override
    public OutputStream write(String file) throws IOException {
        return new FileOutputStream(inItsFolder(file).toFile());
    }

    @Override
    public void move(String from, String to) throws IOException {
        Files.move(Path.of(from), inItsFolder(to), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void delete(String name) throws IOException {
        FileTrees.delete(Path.of(name));
    }

    private Path inItsFolder(String file) throws IOException {
        Path folder = Path.of(file).resolveSibling("");
        if (!made.contains(folder)) {
            Files.createDirectories(folder);
            made.add(folder);
        }
        return Path.of(file);
    }
}
