package org.millrace.deploy.jars;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.millrace.api.file.TextFiles;
import org.millrace.api.internal.Sha256;

/** Saved copies of jars, named by their hash. A copy stays as it is, whatever happens to the user's file. */
final class JarStore {
    private static final String EXTENSION = ".jar";

    private final Path folder;
    private final Map<String, Jar> checked = new HashMap<>();

    JarStore(Path folder) {
        this.folder = folder;
    }

    /** Copies a file and checks the copy. */
    Jar save(Path file) throws BadJarException {
        if (!Files.isRegularFile(file)) {
            throw new BadJarException(whyNoFile(file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return save(in);
        } catch (IOException failure) {
            throw new BadJarException("cannot be copied: " + TextFiles.describe(failure));
        }
    }

    Jar save(InputStream content) throws BadJarException, IOException {
        Path draft = Files.createDirectories(folder).resolve(".draft");
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            String hash = Sha256.ofCopy(content, out);
            Jar jar = find(hash).orElse(null);
            if (jar == null || !Files.exists(fileOf(hash))) {
                jar = JarCheck.inspect(draft, hash);
                out.getFD().sync();
                Files.move(draft, fileOf(hash), StandardCopyOption.ATOMIC_MOVE);
                checked.put(hash, jar);
            }
            return jar;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The saved jar with this hash, unless it is missing or damaged. */
    Optional<Jar> find(String hash) {
        if (!checked.containsKey(hash) && Files.exists(fileOf(hash))) {
            try {
                checked.put(hash, JarCheck.inspect(fileOf(hash), hash));
            } catch (BadJarException | IOException damaged) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(checked.get(hash));
    }

    Path fileOf(String hash) {
        return folder.resolve(hash + EXTENSION);
    }

    /** Deletes every copy but these. */
    void keepOnly(Set<String> hashes) throws IOException {
        checked.keySet().retainAll(hashes);
        List<String> names;
        try (Stream<Path> listing = Files.list(Files.createDirectories(folder))) {
            names = listing.map(file -> String.valueOf(file.getFileName())).toList();
        }
        for (String name : names) {
            if (name.endsWith(EXTENSION) && !hashes.contains(name.substring(0, name.length() - EXTENSION.length()))) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    private static String whyNoFile(Path file) {
        if (Files.exists(file)) {
            return "is not a regular file";
        }
        return Files.isSymbolicLink(file) ? "is a link to a file that is not there" : "no such file";
    }
}
