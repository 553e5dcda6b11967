package org.millrace.journal;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.millrace.api.control.Command;
import org.millrace.api.control.Endpoint;
import org.millrace.api.file.TextFiles;
import org.millrace.api.internal.JournalEntry;
import org.millrace.journal.store.JarShelf;
import org.millrace.journal.store.JournalFile;
import org.osgi.service.component.annotations.Component;

/** {@code millrace prune}. */
@Component(property = Command.NAME + "=prune")
public final class PruneCommand implements Command {
    private static final String HELP = """
            Usage: millrace prune [--home DIR] [--keep N] [--json]

            Deletes the bundles in a home's journals/bundles that none of its journals names.
            A server may run meanwhile.

              --home DIR   the server's folder, as for serve
              --keep N     first delete all but the newest N journals (at least 1)
              --json       print the result as JSON
            """;

    @Override
    public String summary() {
        return "Delete a home's old journals, and the bundles kept for them";
    }

    @Override
    public int run(List<String> words) {
        if (Arguments.asksForHelp(words)) {
            System.out.print(HELP);
            return 0;
        }
        try {
            Arguments arguments = new Arguments(words, List.of("--home", "--keep"), List.of("--json"));
            String keep = arguments.value("--keep").orElse("999999999");
            if (!arguments.plain.isEmpty()) {
                throw new IllegalArgumentException("'" + arguments.plain.get(0) + "' belongs to no flag");
            }
            if (!keep.matches("[1-9][0-9]{0,8}")) {
                throw new IllegalArgumentException("--keep takes a number from 1, not '" + keep + "'");
            }
            Path home = arguments.value("--home").map(Path::of).orElseGet(Endpoint::defaultHome);
            prune(home.resolve(JournalFile.FOLDER), Integer.parseInt(keep), arguments.has("--json"));
            return 0;
        } catch (IllegalArgumentException mistake) {
            return Arguments.refuse("prune", mistake);
        } catch (IOException failure) {
            System.err.println("millrace: " + TextFiles.describe(failure));
            return 1;
        }
    }

    private static void prune(Path folder, int keep, boolean json) throws IOException {
        JarShelf shelf = new JarShelf(folder.resolve("bundles"), JarShelf.BOUND);
        // Listed first, so that a jar which a server deploys meanwhile is not among them.
        List<Path> jars = shelf.allBut(Set.of());
        List<Path> all = JournalFile.in(folder);
        List<Path> old = all.subList(0, Math.max(0, all.size() - keep));
        jars.retainAll(shelf.allBut(hashesIn(all.subList(old.size(), all.size()))));
        long bytes = 0;
        for (Path file : Stream.concat(old.stream(), jars.stream()).toList()) {
            bytes += Files.size(file);
            Files.delete(file);
        }
        System.out.println(
                json
                        ? JSON.std.asString(
                                new TreeMap<>(Map.of("journals", old.size(), "bundles", jars.size(), "bytes", bytes)))
                        : String.format(
                                Locale.ROOT,
                                "Deleted %s and %s, %,d bytes in all.",
                                counted(old.size(), "journal"),
                                counted(jars.size(), "bundle"),
                                bytes));
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static Set<String> hashesIn(List<Path> journals) throws IOException {
        Set<String> hashes = new HashSet<>();
        for (Path file : journals) {
            // A server that was killed at once leaves an empty file.
            List<JournalEntry> entries =
                    Files.size(file) == 0 ? List.of() : JournalFile.read(file).entries();
            entries.stream()
                    .filter(entry -> entry.kind().equals("bundle") && entry.has("hash"))
                    .forEach(entry -> hashes.add(entry.text("hash")));
        }
        return hashes;
    }
}
