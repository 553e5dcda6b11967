package org.millrace.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millrace.itests.support.Distribution;
import org.millrace.itests.support.Program;
import org.millrace.itests.support.Result;
import org.millrace.itests.support.Running;
import org.millrace.itests.support.Shared;

class RunIT {
    /** Reads a file with the vendor's library, which needs its index, and prints the number of events. */
    static final String COUNT_EVENTS = """
            import sys, dv_processing as dv
            recording = dv.io.MonoCameraRecording(sys.argv[1])
            total = 0
            while (batch := recording.getNextEventBatch()) is not None:
                total += len(batch)
            print(total)
            """;

    @TempDir
    Path folder;

    @Test
    void anInstanceThatIsSwitchedOffSaysThatItDiscarded() {
        Result result =
                Program.millrace().run("run", "camera-simulator", "duration=0.05", "event-counter", "running=false");
        assertThat(result.succeeded().err()).containsOnlyOnce("event-counter: warning: discarded all that it got");
    }

    @Test
    void aLineFiltersAsItsRuleSaysAndSumsUpInOneLine() throws IOException {
        run("run -o in.aedat4 camera-simulator duration=0.05 file-output file=all.csv")
                .succeeded();
        Result result = run("run -i in.aedat4 -o kept.csv refractory refractoryPeriod=2 --threads 1")
                .succeeded();

        List<String> all = events("all.csv");
        Map<String, Long> lastPassed = new HashMap<>();
        List<String> expected = new ArrayList<>();
        for (String event : all) {
            String[] fields = event.split(",");
            long time = Long.parseLong(fields[0]);
            if (time - lastPassed.getOrDefault(fields[1] + "," + fields[2], -1L << 62) > 2000) {
                lastPassed.put(fields[1] + "," + fields[2], time);
                expected.add(event);
            }
        }
        assertThat(expected.size()).isStrictlyBetween(0, all.size());
        assertThat(events("kept.csv")).isEqualTo(expected);
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .startsWith(
                        String.format(Locale.ROOT, "finished: %,d events in, %,d out, ", all.size(), expected.size()))
                .hasLineCount(1);
    }

    @Test
    void aGraphFileDoesWhatTheLineDoesFromItsOwnFolder() throws IOException {
        run("run -o line.csv camera-simulator duration=0.05 refractory refractoryPeriod=3")
                .succeeded();
        String graph = """
                # Caméra
                version: 1
                modules:
                  my.camera: {type: camera-simulator, options: {duration: 9}}
                  filter:
                    type: refractory
                    inputs: {events: my.camera.events}
                    options: {refractoryPeriod: 3}
                  recorder:
                    type: file-output
                    inputs: {events: filter.events}
                    options: {file: graph.csv}
                """;
        Files.writeString(
                Files.createDirectory(folder.resolve("sub")).resolve("g.yaml"),
                graph.replace("\n", "\r\n"),
                StandardCharsets.UTF_16);

        assertThat(run("check -p sub/g.yaml").succeeded().out()).contains("filter (refractory) <- my.camera.events");
        assertThat(folder.resolve("sub/graph.csv")).doesNotExist();
        run("run -p sub/g.yaml --set my.camera.duration=0.05").succeeded();
        assertThat(events("sub/graph.csv")).isNotEmpty().isEqualTo(events("line.csv"));

        Files.writeString(folder.resolve("other.csv"), "old");
        run("run -p sub/g.yaml --set my.camera.duration=0.05 -o other.csv --force")
                .succeeded();
        assertThat(events("other.csv")).isEqualTo(events("line.csv"));
    }

    @Test
    void untouchedStreamsPassByInALineAndInAGraphWithoutEnds() throws IOException {
        Files.copy(Shared.file("vision/recordings/derived/davis346_zstd.aedat4"), folder.resolve("in.aedat4"));
        Files.writeString(folder.resolve("g.yaml"), "version: 1\nmodules:\n  filter: {type: refractory}\n");
        for (String modules : List.of("refractory", "-p g.yaml")) {
            Map<String, Object> report =
                    JSON.std.mapFrom(run("run -i in.aedat4 -o out.aedat4 --force --json " + modules)
                            .succeeded()
                            .out());
            List<?> instances = (List<?>) report.get("instances");
            Map<Object, Object> expected = new HashMap<>(counts(instances.get(0), "outputs"));
            assertThat((Integer) expected.get("frames")).isPositive();
            assertThat(report).containsEntry("state", "finished").containsEntry("in", expected.get("events"));
            expected.putAll(counts(instances.get(1), "outputs"));
            assertThat(counts(instances.get(2), "inputs")).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"INT, 100000, 130", "TERM, 0, 0"})
    void aSignalLeavesACompleteFile(String signal, int loops, int exit) throws IOException {
        Program python = Program.python().in(folder);
        run("run -o in.aedat4 camera-simulator duration=0.05").succeeded();
        String words = "run --json -i in.aedat4 -o out.aedat4 file-input speed=1 loops=" + loops + " event-counter";
        try (Running running = Program.millrace().in(folder).start((Object[]) words.split(" "))) {
            running.awaitLine("^event-counter: ");
            Map<String, Object> report = JSON.std.mapFrom(
                    running.signal(signal).awaitExit().failed(exit).out());
            assertThat(report).containsEntry("state", "interrupted").containsEntry("out", report.get("in"));
            assertThat(python.run("-c", COUNT_EVENTS, "out.aedat4").succeeded().out())
                    .isEqualTo(report.get("in") + "\n");
        }
    }

    @Test
    void aTerminalGetsAProgressBar() {
        String onTerminal = """
                import os, pty, signal, sys
                child, terminal = pty.fork()
                if child == 0:
                    os.execv(sys.argv[1], sys.argv[1:])
                seen = b""
                while b" left" not in seen:
                    seen += os.read(terminal, 1000)
                os.write(terminal, b"\\x03")
                while b"interrupted" not in seen:
                    seen += os.read(terminal, 1000)
                os.waitpid(child, 0)
                print(seen.decode())
                """;
        Result result = Program.python()
                .env("TERM", "xterm")
                .run(
                        "-c",
                        onTerminal,
                        Distribution.FOLDER.resolve("bin/millrace"),
                        "run",
                        "camera-simulator",
                        "speed=1",
                        "duration=1000");
        assertThat(result.succeeded().out()).containsPattern("\\[[#-]+] \\d+% .*events/s .*\\d:\\d\\d left");
    }

    private static Map<?, ?> counts(Object instance, String side) {
        return (Map<?, ?>) ((Map<?, ?>) instance).get(side);
    }

    private List<String> events(String csv) throws IOException {
        return Files.readAllLines(folder.resolve(csv)).stream().skip(1).toList();
    }

    private Result run(String words) {
        return Program.millrace().in(folder).run((Object[]) words.split(" "));
    }
}
