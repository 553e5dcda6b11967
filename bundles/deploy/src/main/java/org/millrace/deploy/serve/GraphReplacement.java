package org.millrace.deploy.serve;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.millrace.api.control.Edit;
import org.millrace.api.control.GraphFormat;
import org.millrace.api.control.InstanceSpec;
import org.millrace.api.control.Pipeline;
import org.millrace.api.control.Problem;
import org.millrace.api.control.RefusedException;
import org.millrace.api.internal.DurableFiles;
import org.millrace.api.internal.GraphFormats;
import org.millrace.deploy.home.Home;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts a file's graph in place of the stored one, which is kept as a graph file. */
final class GraphReplacement {
    private static final Logger LOG = LoggerFactory.getLogger(GraphReplacement.class);

    private final Home home;
    private final Pipeline pipeline;
    private final List<GraphFormat> formats;

    GraphReplacement(Home home, Pipeline pipeline, List<GraphFormat> formats) {
        this.home = home;
        this.pipeline = pipeline;
        this.formats = formats;
    }

    void with(Path file, String text) throws IOException, RefusedException {
        // Else its relative paths would start at the home, and not beside it.
        List<InstanceSpec> graph = GraphFormats.toRead(formats, file, text).read(file.toAbsolutePath(), text);
        List<InstanceSpec> old = pipeline.graph();
        Optional<Path> backup = old.isEmpty() ? Optional.empty() : Optional.of(backUp(old));
        try {
            replace(old, graph);
        } catch (RefusedException refused) {
            if (backup.isPresent()) {
                Files.delete(backup.get());
            }
            throw new RefusedException(refused.problems().stream()
                    .map(problem -> file + ": " + problem)
                    .collect(Collectors.joining("\n")));
        }
        if (backup.isPresent() && pipeline.graph().equals(old)) {
            // A service that always starts with the same file should not pile up copies of it.
            Files.delete(backup.get());
        } else {
            backup.ifPresent(saved -> LOG.info("The graph before is kept as {}", saved));
        }
    }

    private void replace(List<InstanceSpec> old, List<InstanceSpec> graph) throws RefusedException {
        try {
            pipeline.load(graph);
        } catch (RefusedException refused) {
            if (refused.problems().stream().anyMatch(problem -> problem.kind() != Problem.Kind.INCOMPLETE)) {
                throw refused;
            }
            // In a server, what is lacking may yet arrive.
            Edit edit = new Edit();
            old.forEach(instance -> edit.remove(instance.name()));
            graph.forEach(edit::add);
            pipeline.apply(edit);
            refused.problems().forEach(problem -> LOG.warn("{}; it waits", problem));
        }
    }

    private Path backUp(List<InstanceSpec> graph) throws IOException, RefusedException {
        Path folder = home.folder("backups");
        int number = 1;
        while (Files.exists(folder.resolve("graph-" + number + ".yaml"))) {
            number++;
        }
        Path backup = folder.resolve("graph-" + number + ".yaml");
        String text = GraphFormats.write(formats, backup, graph);
        DurableFiles.replace(backup, text.getBytes(StandardCharsets.UTF_8));
        return backup;
    }
}
