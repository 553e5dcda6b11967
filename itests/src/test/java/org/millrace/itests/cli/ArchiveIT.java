package org.millrace.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.millrace.itests.support.Distribution;
import org.millrace.itests.support.ModuleBundle;
import org.millrace.itests.support.Program;
import org.millrace.itests.support.Result;

/** The archive, unpacked under an awkward path and called through a link. */
class ArchiveIT {
    private static final String FRAGILE = """
            package demo;
            import org.millrace.api.*;
            import org.millrace.vision.Events;
            @ModuleType(name = "fragile", description = "Passes 7 events on, then throws.")
            public class Fragile implements StreamModule {
                @Input InputPort<Events> in;
                @Output(like = "in") OutputPort<Events> out;
                boolean used;
                public void run() throws java.io.IOException {
                    if (used) throw new java.io.IOException("the lens fell off");
                    used = true;
                    out.packet().append(in.packet(), 0, 7);
                    out.commit();
                }
            }
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        Path home = Distribution.unpackInto(folder.resolve("my tools 100% é"));
        Files.createSymbolicLink(folder.resolve("millrace"), home.resolve("bin/millrace"));
        Files.createDirectory(folder.resolve("tmp dir"));
        new ModuleBundle("demo", "1.0.0").source(FRAGILE).writeTo(home.resolve("lib/bundles/demo.jar"));
        Path list = home.resolve("lib/bundles.list");
        Files.writeString(list, Files.readString(list) + "demo install\n");
    }

    @Test
    void runsTheMainJobQuietlyAndLeavesNothingBehind() {
        millrace()
                .run("run", "-o", "à pied.aedat4", "camera-simulator", "duration=0.05")
                .succeeded();
        Result job =
                millrace().run("run", "-i", "à pied.aedat4", "-o", "clean.aedat4", "refractory", "background-activity");
        assertThat(job.succeeded().err()).matches("finished: [1-9].* events in, [1-9].* out, .*\n");
        assertThat(folder.resolve("clean.aedat4")).isNotEmptyFile();
        assertThat(folder.resolve("tmp dir")).isEmptyDirectory();
    }

    @Test
    void hasTheManualAndExamplesThatRun() throws IOException {
        Path root =
                Files.readSymbolicLink(folder.resolve("millrace")).getParent().getParent();
        assertThat(root.resolve("docs/first-module.md")).isNotEmptyFile();
        millrace()
                .run("run", "camera-simulator", "duration=0.05", root.resolve("examples/Refractory.java"))
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"logLevel=info", "logLevel=off"})
    void aModuleThatFailsEndsTheRunAndLeavesAValidFile(String log) {
        Result result =
                millrace().run("run", "-o", "part.aedat4", "camera-simulator", "duration=0", "fragile", log, "--force");
        assertThat(result.failed(1).err()).containsOnlyOnce("the lens fell off").contains("fragile: ", "failed: ");
        assertThat(Program.python()
                        .in(folder)
                        .run("-c", RunIT.COUNT_EVENTS, "part.aedat4")
                        .succeeded()
                        .out())
                .isEqualTo("7\n");
    }

    private static Program millrace() {
        return Program.of(folder.resolve("millrace"))
                .in(folder)
                .env("LC_ALL", "C")
                .env("TMPDIR", folder.resolve("tmp dir"));
    }
}
