package org.millrace.web.home;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.millrace.api.internal.FileTrees;

/** A temporary folder for its owner alone, which is deleted with all in it. */
public record Scratch(Path folder) implements Closeable {
    public static Scratch create(String purpose) throws IOException {
        return new Scratch(Files.createTempDirectory("millrace-" + purpose + "-"));
    }

    @Override
    public void close() throws IOException {
        FileTrees.delete(folder);
    }
}
