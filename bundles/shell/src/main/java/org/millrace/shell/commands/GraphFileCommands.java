package org.millrace.shell.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.millrace.api.control.Edit;
import org.millrace.api.control.GraphFormat;
import org.millrace.api.control.InstanceSpec;
import org.millrace.api.control.Pipeline;
import org.millrace.api.control.Problem;
import org.millrace.api.control.RefusedException;
import org.millrace.api.file.TextFiles;
import org.millrace.api.internal.DurableFiles;
import org.millrace.api.internal.GraphFormats;

/** The commands that read and write the whole graph. */
record GraphFileCommands(Pipeline pipeline, Collection<GraphFormat> formats, Call call) {
    void load() throws RefusedException, IOException {
        Path file = call.folders().resolve(call.words(1, 1).get(0));
        String text = TextFiles.read(file);
        List<InstanceSpec> graph = GraphFormats.toRead(formats, file, text).read(file, text);
        try {
            pipeline.load(graph);
        } catch (RefusedException refused) {
            if (!refused.problems().stream().allMatch(problem -> mayWait(problem, graph))) {
                throw refused;
            }
            Edit edit = new Edit();
            pipeline.graph().forEach(instance -> edit.remove(instance.name()));
            graph.forEach(edit::add);
            pipeline.apply(edit);
            refused.problems().forEach(problem -> call.print(problem + "; it waits"));
        }
    }

    /** A graph may leave a file open, as where a recording stands in for a camera, and may be saved half built. */
    private static boolean mayWait(Problem problem, List<InstanceSpec> graph) {
        boolean stopped = graph.stream()
                .anyMatch(instance -> instance.name().equals(problem.instance())
                        && "false".equals(String.valueOf(instance.options().get(InstanceSpec.RUNNING))));
        return problem.kind() == Problem.Kind.INCOMPLETE
                && (stopped || problem.subject().equals("file"));
    }

    void save() throws RefusedException, IOException {
        boolean force = call.flag("--force");
        Path file = call.folders().resolve(call.words(1, 1).get(0));
        Path target = target(file, force);
        String text = GraphFormats.write(formats, file, pipeline.graph());
        DurableFiles.replace(target, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The file to replace, which for a link is the one that it points to. */
    private static Path target(Path file, boolean force) throws RefusedException, IOException {
        if (!Files.exists(file)) {
            Path folder = file.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                throw new RefusedException(folder + ": no such folder");
            }
            return file;
        }
        if (!Files.isRegularFile(file)) {
            throw new RefusedException(file + ": is not a plain file");
        }
        if (!force) {
            throw new RefusedException(file + ": already exists; save --force replaces it");
        }
        return file.toRealPath();
    }
}
