package org.millrace.itests.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.millrace.itests.batch.Folders.column;
import static org.millrace.itests.batch.Folders.outputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.millrace.itests.support.Distribution;
import org.millrace.itests.support.ModuleBundle;
import org.millrace.itests.support.Program;
import org.millrace.itests.support.Result;
import org.millrace.itests.support.Running;

/** A real Spark master and two workers give what a batch on this machine gives. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkIT {
    /** Keeps every third event. On a worker that is marked for it, it says so and waits to be killed. */
    private static final String THIN = """
            package thin;
            import java.nio.file.*;
            import org.millrace.api.*;
            import org.millrace.vision.*;
            @ModuleType(name = "thin", description = "Keeps every third event.")
            public class Thin implements StreamModule {
                @Input(writable = true) InputPort<Events> events;
                @Output(name = "events", like = "events") OutputPort<Events> kept;
                @Option(description = "Holds the step") Path step;
                int every;
                long seen;
                public void start(ModuleContext context) throws java.io.IOException {
                    every = Integer.parseInt(Files.readString(step));
                }
                public void run() throws java.io.IOException {
                    Path marks = Path.of(System.getenv().getOrDefault("MARKS", "/none"));
                    if (Files.exists(marks.resolve("doomed"))) {
                        Files.writeString(marks.resolve("busy"), "");
                        new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
                    } else if (System.getenv("RIVAL") != null) {
                        Path busy = Path.of(System.getenv("RIVAL"), "busy");
                        while (!Files.exists(busy)) java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
                    }
                    Events packet = events.packet();
                    int count = 0;
                    for (int i = 0; i < packet.size(); i++) if (seen++ % every == 0) packet.move(i, count++);
                    kept.commit(packet.truncate(count));
                }
            }
            """;

    private static final String TAG = """
            import org.millrace.record.*;
            @RecordModuleType(name = "Tag")
            public class Tag implements RecordModule {
                long count;
                public Tag(PropertySet config, Services services) {}
                public Status process(EventRecord record) {
                    record.add("tag", new PropertySet().put("count", count++));
                    return Status.OK;
                }
            }
            """;

    private static final String EVENTS = "t,x,y,p\n1,2,3,1\n";
    private static final List<Running> DAEMONS = new ArrayList<>();

    @TempDir
    static Path folder;

    private static Path sparkHome;
    private static String master;

    @BeforeAll
    static void startCluster() throws IOException {
        String find = "import importlib.util as u; print(u.find_spec('pyspark').submodule_search_locations[0])";
        sparkHome = Path.of(Program.python().run("-c", find).succeeded().out().strip());
        Files.writeString(Files.createDirectory(folder.resolve("conf")).resolve("spark-defaults.conf"), """
                spark.executor.memory 512m
                spark.executor.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
                spark.driver.host 127.0.0.1
                """);
        String line = daemon(spark("spark-class"), "master.Master").awaitLine("Starting Spark master at ");
        master = line.substring(line.indexOf("spark://"));
        Path marks = Files.createDirectory(folder.resolve("marks"));
        for (String role : List.of("MARKS", "RIVAL")) {
            daemon(
                    spark("spark-class").env(role, marks),
                    "worker.Worker",
                    "-c",
                    1,
                    "-m",
                    "1g",
                    "-d",
                    folder.resolve(role),
                    master);
        }
        DAEMONS.subList(1, 3).forEach(worker -> worker.awaitLine("Successfully registered with master"));
    }

    @AfterAll
    static void stopCluster() {
        DAEMONS.forEach(Running::close);
    }

    @Test
    @Order(1)
    void aCameraGraphWithAUsersBundleOutlivesAWorker() throws Exception {
        for (int i = 0; i < 8; i++) {
            String name = i % 2 == 0 ? "aedat4/davis346_trimmed_lz4.aedat4" : "dat/ncars_tonic.dat";
            Folders.copy("vision/recordings/" + name, folder.resolve("camera/day " + i + "/" + name));
        }
        Files.writeString(folder.resolve("camera/bad.dat"), "rubbish");
        new ModuleBundle("thin", "1.0.0").source(THIN).writeTo(folder.resolve("thin.jar"));
        Files.writeString(folder.resolve("step.txt"), "3");
        Files.writeString(folder.resolve("graph.yaml"), """
                version: 1
                modules:
                  thin: {type: thin, options: {step: step.txt}}
                  filter: {type: refractory, inputs: {events: thin.events}}
                """);
        String job = " -p graph.yaml thin.jar --format aedat4 --inputs camera";
        Program.millrace().in(folder).run(words("batch -o here" + job)).failed(1);

        Files.createFile(folder.resolve("marks/doomed"));
        Result result;
        try (Running driver = onSpark(Program.millrace()).start(words("batch -o there --spark " + master + job))) {
            await().atMost(Running.PATIENCE)
                    .until(() -> Files.exists(folder.resolve("marks/busy"))
                            || !driver.process().isAlive());
            // Its executor has loaded what was sent, and the other cannot use the originals either.
            Files.delete(folder.resolve("step.txt"));
            Process worker = DAEMONS.get(1).process();
            List<ProcessHandle> executors = worker.descendants().toList();
            worker.destroyForcibly();
            executors.forEach(ProcessHandle::destroyForcibly);
            result = driver.awaitExit();
        }

        assertThat(result.failed(1).err()).contains("Lost executor", "8 done, 1 failed");
        assertThat(outputs(folder.resolve("there"))).hasSize(8).isEqualTo(outputs(folder.resolve("here")));
        assertThat(column(folder.resolve("there"), "out")).isEqualTo(column(folder.resolve("here"), "out"));
        assertThat(folder.resolve("there/.millrace-batch/staging")).doesNotExist();
    }

    @Test
    @Order(2)
    void aFalaiseScriptWithAPluginRunsUnderSparkSubmit() throws Exception {
        for (String name : List.of("flsimuex01.brio", "flsim2.brio", "se82-0nubb-10ev-SD-a.brio")) {
            Folders.copy("falaise/events/" + name, folder.resolve("decays/" + name));
        }
        Files.writeString(folder.resolve("Tag.java"), TAG);
        Files.writeString(folder.resolve("my.conf"), """
                [name="flreconstruct.plugins" type="flreconstruct::section"]
                plugins : string[1] = "Tag"
                Tag.directory : string = "."
                [name="pipeline" type="dpp::chain_module"]
                modules : string[3] = "cells" "clusters" "tag"
                [name="cells" type="snemo::processing::mock_tracker_s2c_module"]
                [name="clusters" type="snemo::reconstruction::cat_tracker_clustering_module"]
                [name="tag" type="Tag"]
                """);
        String job = " -p my.conf --format jsonl --inputs decays/*.brio";
        Program.millrace().in(folder).run(words("batch -o local" + job)).succeeded();
        Program.millrace()
                .in(folder)
                .run(words("flreconstruct -p my.conf -i decays/flsim2.brio -o one.jsonl"))
                .succeeded();

        Path jar = Distribution.FOLDER.resolve("lib/spark-job.jar");
        spark("spark-submit")
                .run(words("--master " + master + " " + jar + " -o " + folder.toUri() + "cluster" + job))
                .succeeded();

        assertThat(outputs(folder.resolve("cluster"))).hasSize(3).isEqualTo(outputs(folder.resolve("local")));
        assertThat(events("cluster/flsim2.jsonl")).isNotEmpty().isEqualTo(events("one.jsonl"));
        assertThat(Program.millrace()
                        .in(folder)
                        .run(words("batch -o cluster" + job))
                        .succeeded()
                        .err())
                .contains("3 up to date");
    }

    @Test
    @Order(3)
    void localFilesAreHandledAsWithoutSpark() throws Exception {
        Path odd = Files.createDirectory(folder.resolve("odd"));
        Files.writeString(odd.resolve("a.csv"), EVENTS);
        Files.writeString(folder.resolve("rec-12:30.csv"), EVENTS);
        Files.createSymbolicLink(odd.resolve("gone.csv"), folder.resolve("unmounted/gone.csv"));
        Files.createSymbolicLink(odd.resolve("all"), odd);
        String job = "umask 077; exec \"$0\" batch --spark 'local[1]' -o private --inputs odd rec-12:30.csv";
        Result result =
                onSpark(Program.of(Path.of("/bin/sh"))).run("-c", job, Distribution.FOLDER.resolve("bin/millrace"));

        assertThat(result.failed(1).err()).contains("gone.csv: failed", "2 done, 1 failed");
        assertThat(outputs(folder.resolve("private"))).hasSize(2);
        for (String name : outputs(folder.resolve("private")).keySet()) {
            assertThat(Files.getPosixFilePermissions(folder.resolve("private/" + name)))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    @Order(4)
    void anotherFileSystemIsReachedThroughHadoop() throws Exception {
        Path mounted = Files.createDirectories(folder.resolve("mounted/in/day 1"));
        Files.writeString(mounted.resolve("a.csv"), EVENTS);
        String job = "--master local[1] --conf spark.hadoop.fs.viewfs.mounttable.lab.link./data=" + folder.toUri()
                + "mounted " + Distribution.FOLDER.resolve("lib/spark-job.jar")
                + " -o viewfs://lab/data/out --inputs viewfs://lab/data/in";

        assertThat(spark("spark-submit").run(words(job)).succeeded().err()).contains("1 done");
        assertThat(folder.resolve("mounted/out/day 1/a.csv")).hasContent(EVENTS);
        assertThat(spark("spark-submit").run(words(job)).succeeded().err()).contains("1 up to date");
    }

    @Test
    @Order(5)
    void aMasterThatSparkDoesNotUnderstandIsAPlainError() {
        Result result = onSpark(Program.millrace()).run(words("batch --spark local[two] -o none --inputs conf"));
        assertThat(result.failed(1).err())
                .contains("Spark cannot start", "local[two]")
                .doesNotContain("internal error");
    }

    private static List<String> events(String file) throws IOException {
        // The first line also has the metadata.
        return Files.readAllLines(folder.resolve(file)).stream().skip(1).toList();
    }

    private static Object[] words(String line) {
        return line.split(" ");
    }

    private static Running daemon(Program launcher, String name, Object... more) {
        List<Object> arguments = new ArrayList<>(
                List.of("org.apache.spark.deploy." + name, "-h", "127.0.0.1", "-p", 0, "--webui-port", 0));
        arguments.addAll(List.of(more));
        DAEMONS.add(launcher.start(arguments.toArray()));
        return DAEMONS.get(DAEMONS.size() - 1);
    }

    private static Program spark(String script) {
        return onSpark(Program.of(sparkHome.resolve("bin/" + script)));
    }

    private static Program onSpark(Program program) {
        String quick = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
        return program.in(folder)
                .env("SPARK_HOME", sparkHome)
                .env("SPARK_SCALA_VERSION", "2.13")
                .env("SPARK_CONF_DIR", folder.resolve("conf"))
                .env("SPARK_LOCAL_DIRS", folder.resolve("scratch"))
                .env("SPARK_LOCAL_IP", "127.0.0.1")
                .env("SPARK_LOCAL_HOSTNAME", "127.0.0.1")
                .env("SPARK_SUBMIT_OPTS", quick)
                .env("SPARK_DAEMON_JAVA_OPTS", quick + " -Dspark.master.rest.enabled=false");
    }
}
