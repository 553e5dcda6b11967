package org.millrace.itests.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millrace.itests.support.Program;
import org.millrace.itests.support.Result;

/** Journals of whole processes: of a run, and of a server that is killed. */
class JournalIT {
    @TempDir
    Path folder;

    @Test
    void aRunIsReplayedUnlessItsInputOrItsBundleIsAmiss() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "t,x,y,p\n10,1,2,1\n7200000000,3,4,0\n");
        Path jar = new Jars(folder).marker(7);
        millrace(
                        "run",
                        "-i",
                        input,
                        "-o",
                        "out.csv",
                        jar,
                        "offset=2",
                        "--journal",
                        "run.jsonl",
                        "--set",
                        "input.height=100",
                        "--set",
                        "input.width=64")
                .succeeded();
        Path journal = folder.resolve("run.jsonl");
        // As if it had been played in real time, which would take two hours.
        Files.writeString(
                journal,
                Files.readString(journal)
                        .replace("\"file\":\"" + input + "\",\"h", "\"speed\":1,\"file\":\"" + input + "\",\"h"));
        assertThat(journal).content().contains("\"speed\":1,");
        Files.delete(jar);

        assertThat(millrace("replay", journal, "-o", "again").succeeded().out()).contains("out.csv: the same data");
        assertThat(folder.resolve("again/out.csv")).hasContent("t,x,y,p\n10,0,9,1\n7200000000,1,9,1\n");

        Files.writeString(input, Files.readString(input).replace("10,", "11,"));
        Path kept = onlyFileIn(folder.resolve("run.jsonl.bundles"));
        Files.delete(kept);
        assertThat(millrace("replay", journal, "-o", ".", "--force").failed(1).err())
                .contains(input + ": has changed", "marker 7.0.0 is missing", "out.csv: is a file of the first run");
        assertThat(folder.resolve("out.csv")).hasSameBinaryContentAs(folder.resolve("again/out.csv"));
    }

    @Test
    void dataThatDiffersFromItsDigestFailsTheReplay() throws IOException {
        millrace("run", "-o", "out.csv", "camera-simulator", "duration=0.01", "seed=5", "--journal", "run.jsonl")
                .succeeded();
        Path journal = folder.resolve("run.jsonl");
        Files.writeString(journal, Files.readString(journal).replace("\"seed\":5", "\"seed\":6"));

        assertThat(millrace("replay", journal, "-o", "again").failed(1).out()).contains("out.csv: differs");
    }

    @Test
    void anOutputSaysWhichGraphAndVersionsMadeIt() {
        millrace("run", "-o", "out.aedat4", "camera-simulator", "duration=0.01", "refractory", "refractoryPeriod=3")
                .succeeded();

        assertThat(millrace("info", "out.aedat4").succeeded().out())
                .containsPattern("made by +refractory: refractory \\(org.millrace.vision.filters [0-9.]+\\)"
                        + " refractoryPeriod=3 events<-camera-simulator.events\n");
    }

    @Test
    void whatCameBeforeAKillIsReplayedFromAMovedHome() throws IOException {
        Path home = folder.resolve("home");
        Jars jars = new Jars(folder);
        Path deploy = Files.createDirectories(home.resolve("deploy"));
        Files.copy(jars.ticker(), deploy.resolve("ticker.jar"));
        Files.copy(jars.marker(1), deploy.resolve("marker.jar"));
        try (ServerProcess server = ServerProcess.start(home, "-p", ServerProcess.markedLine(home))) {
            server.shell("mr:set mark offset 10; mr:deploy '" + jars.marker(2) + "'; mr:set mark offset 20");
            server.awaitMark("out.csv", 22);
            InServer.eventually(() -> assertThat(onlyFileIn(home.resolve("journals")))
                    .content()
                    .containsPattern("(?s)\"offset\":20.*\"digests\":\\{\"out\".*\"digests\":\\{\"out\".*\n"));
            server.kill();
        }
        Path moved = Files.move(home, folder.resolve("moved"));
        Files.writeString(moved.resolve("journals/bundles/" + "0".repeat(64) + ".jar"), "named by no journal");

        assertThat(millrace("prune", "--home", moved).succeeded().out()).startsWith("Deleted 0 journals and 1 bundle,");
        assertThat(millrace("replay", moved, "-o", "again").succeeded().err()).contains("has no end");

        String first = Files.readString(moved.resolve("out.csv"));
        String again = Files.readString(folder.resolve("again/out.csv"));
        int shared = Math.min(first.length(), again.length());
        assertThat(again.substring(0, shared)).contains(",22,1\n").isEqualTo(first.substring(0, shared));
    }

    private static Path onlyFileIn(Path folder) {
        File[] files = folder.toFile().listFiles(File::isFile);
        assertThat(files).hasSize(1);
        return files[0].toPath();
    }

    private Result millrace(Object... arguments) {
        return Program.millrace().in(folder).run(arguments);
    }
}
