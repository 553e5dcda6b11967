package org.millrace.spark;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** What an executor does with a partition: it fetches each input, runs it, and stages the outputs for the driver. */
final class FileTask implements VoidFunction<List<List<String>>> {
    private static final long serialVersionUID = 1L;

    /** These bypass Hadoop, which would ignore the umask and throw an {@link Error} on a full disk. */
    private static final String LOCAL = "file:";

    /** One framework for each executor. */
    private static @Nullable Function<List<String>, List<String>> worker;

    private final String archive;
    private final List<String> words;
    private final Broadcast<SerializableConfiguration> configuration;
    private final CollectionAccumulator<List<String>> results;

    /** In this attempt a file that cannot be fetched or stored fails alone, as Spark would end the job. */
    private final int lastAttempt;

    FileTask(
            int lastAttempt,
            String archive,
            List<String> words,
            Broadcast<SerializableConfiguration> configuration,
            CollectionAccumulator<List<String>> results) {
        this.lastAttempt = lastAttempt;
        this.archive = archive;
        this.words = words;
        this.configuration = configuration;
        this.results = results;
    }

    /** Each task is its index, its input, the folder to stage under, and what the worker takes after that. */
    @Override
    public void call(List<List<String>> partition) throws IOException {
        Function<List<String>, List<String>> runner = worker(archive, words);
        HadoopFiles files = new HadoopFiles(configuration.value()::value);
        TaskContext attempt = TaskContext.get();
        for (List<String> task : partition) {
            String staged = task.get(2) + "/" + attempt.taskAttemptId() + "-" + task.get(0);
            List<String> result = new ArrayList<>(List.of(task.get(0), staged));
            try {
                result.addAll(run(runner, files, task, staged));
            } catch (IOException failure) {
                if (!(failure instanceof FileNotFoundException) && attempt.attemptNumber() < lastAttempt) {
                    throw failure;
                }
                result.add(String.valueOf(failure.getMessage()));
            }
            results.add(result);
        }
    }

    private static List<String> run(
            Function<List<String>, List<String>> runner, HadoopFiles files, List<String> task, String staged)
            throws IOException {
        String source = task.get(1);
        Path scratch = Files.createTempDirectory(
                Path.of(SparkFiles.getRootDirectory()).toAbsolutePath().normalize(), "millrace-");
        try {
            Path input = scratch.resolve("in").resolve(source.substring(source.lastIndexOf('/') + 1));
            Files.createDirectory(scratch.resolve("in"));
            try (InputStream in = open(files, source)) {
                Files.copy(in, input);
            }
            Path outputs = Files.createDirectory(scratch.resolve("out"));
            List<String> local = new ArrayList<>(List.of(input.toString(), outputs.toString()));
            local.addAll(task.subList(3, task.size()));
            List<String> outcome = runner.apply(local);
            for (Path file : below(outputs)) {
                if (Files.isRegularFile(file)) {
                    try (OutputStream out = create(files, staged + "/" + outputs.relativize(file))) {
                        Files.copy(file, out);
                    }
                }
            }
            return outcome.stream()
                    .map(word -> word.replace(input.toString(), source))
                    .toList();
        } finally {
            for (Path each : below(scratch)) {
                Files.delete(each);
            }
        }
    }

    private static InputStream open(HadoopFiles files, String name) throws IOException {
        return name.startsWith(LOCAL) ? new FileInputStream(name.substring(LOCAL.length())) : files.read(name);
    }

    private static OutputStream create(HadoopFiles files, String name) throws IOException {
        if (!name.startsWith(LOCAL)) {
            return files.write(name);
        }
        Path file = Path.of(name.substring(LOCAL.length()));
        Files.createDirectories(file.resolveSibling(""));
        return Files.newOutputStream(file);
    }

    /** Each folder comes after what it holds. */
    private static List<Path> below(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.sorted(Comparator.reverseOrder()).toList();
        }
    }

    @SuppressWarnings("unchecked") // The launcher's promise.
    private static synchronized Function<List<String>, List<String>> worker(String archive, List<String> words)
            throws IOException {
        if (worker == null) {
            Path zip = Path.of(SparkFiles.get(archive)).toAbsolutePath().normalize();
            Path home = Files.createTempDirectory(zip.resolveSibling(""), "millrace-");
            worker = (Function<List<String>, List<String>>)
                    Distribution.unpack(zip, home).call("work", words);
        }
        return worker;
    }
}
