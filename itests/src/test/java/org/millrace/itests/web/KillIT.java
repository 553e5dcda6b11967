package org.millrace.itests.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.millrace.itests.support.ModuleBundle;
import org.millrace.itests.support.Program;
import org.millrace.itests.support.Running;

/**
 * A server is killed while it records, stores options, saves its graph and takes new code. {@code -Dmillrace.kills=50}
 * does that more often.
 */
class KillIT {
    private static final String BUILD = """
            package build;
            import org.millrace.api.*;
            import org.millrace.vision.*;
            @ModuleType(name = "build", description = "Says which build it is.")
            public class Build implements StreamModule {
                @Input InputPort<Events> events;
                @Option(description = "Any number", min = 0, max = 1e9) long number;
                @Option(description = "The build", flags = OptionFlag.READ_ONLY) long build = BUILD;
                public void run() {}
            }
            """;

    private static final String GRAPH = """
            version: 1
            modules:
              camera: {type: camera-simulator, options: {duration: 0, speed: 1, width: 64, height: 48}}
              probe: {type: build, inputs: {events: camera.events}}
              out: {type: file-output, inputs: {events: camera.events}, options: {file: out.aedat4}}
            """;

    private static final int BUILDS = 3;

    @TempDir
    Path folder;

    private final List<byte[]> jars = new ArrayList<>();
    private final AtomicLong number = new AtomicLong();
    private final AtomicLong build = new AtomicLong();

    @Test
    void whatWasAcknowledgedIsThereAndTheRecordingLacksAtMostItsLastSecond() throws Exception {
        Path home = prepare();
        Random random = new Random(9);
        Object[] serve = {"serve", "--home", home, "--port", 0, "-p", home.resolve("graph.yaml")};
        for (int kills = 0; ; kills++) {
            try (Site site = new Site(Site.millrace(folder).start(kills == 0 ? serve : Arrays.copyOf(serve, 5)))) {
                checkAcknowledged(site);
                if (kills == Integer.getInteger("millrace.kills", 3)) {
                    break;
                }
                killWhileBusy(site, home, 1 + random.nextInt(40));
            }
        }
    }

    private Path prepare() throws IOException {
        Path home = folder.resolve("home");
        for (int i = 0; i < BUILDS; i++) {
            ModuleBundle bundle = new ModuleBundle("build", "1.0.0").source(BUILD.replace("BUILD", "" + i));
            jars.add(Files.readAllBytes(bundle.writeTo(folder.resolve(i + ".jar"))));
        }
        Files.write(Files.createDirectories(home.resolve("deploy")).resolve("build.jar"), jars.get(0));
        Files.writeString(home.resolve("graph.yaml"), GRAPH);
        return home;
    }

    /** The one change that was under way may have been made too. */
    private void checkAcknowledged(Site site) {
        Site.eventually(() -> assertThat(site.get("/status").text("modules", "probe", "state"))
                .isEqualTo("running"));
        Node options = site.get("/modules/probe/options");
        assertThat(Long.parseLong(options.text("number"))).isBetween(number.get(), number.get() + 1);
        long running = Long.parseLong(options.text("build"));
        assertThat(running).isIn(build.get() % BUILDS, (build.get() + 1) % BUILDS);
        build.set(running);
    }

    private void killWhileBusy(Site site, Path home, int changes) throws Exception {
        Site.eventually(() ->
                assertThat(site.get("/status").number("modules", "out", "in")).isPositive());
        String recording = site.get("/modules/out/options").text("currentFile");
        Path saved = home.resolve("saved.yaml");
        Files.deleteIfExists(saved);
        TreeMap<Long, Double> taken = new TreeMap<>();
        long killed;
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Running shell = Site.millrace(folder)
                .start("shell", "--home", home, "-c", "while { true } { mr:save '" + saved + "' }")) {
            List<Future<?>> changers = List.of(
                    threads.submit(() -> untilKilled(
                            number, next -> site.call("PATCH /modules/probe/options", "{'number': " + next + "}"))),
                    threads.submit(() -> untilKilled(
                            build,
                            next -> site.send(
                                    "PUT /deployment/files/build.jar",
                                    HttpRequest.BodyPublishers.ofByteArray(jars.get((int) (next % BUILDS)))))));
            Site.eventually(() -> {
                double count = site.get("/status").number("modules", "out", "in");
                taken.put(System.nanoTime(), count);
                assertThat(saved).as(shell::err).exists();
                assertThat(taken.lastKey() - taken.firstKey())
                        .isGreaterThan(TimeUnit.SECONDS.toNanos(1) + changes * 10_000_000L);
            });
            killed = System.nanoTime();
            site.process.process().destroyForcibly().waitFor();
            for (Future<?> changer : changers) {
                changer.get();
            }
        } finally {
            threads.shutdown();
        }
        assertThat(saved).content().contains("camera:", "probe:").endsWith("\n").contains("file-output");
        Node info = Node.parse(
                Program.millrace().run("info", "--json", recording).succeeded().out());
        assertThat(info.number("streams", 0, "count"))
                .isGreaterThanOrEqualTo(
                        taken.floorEntry(killed - TimeUnit.SECONDS.toNanos(1)).getValue());
    }

    private static void untilKilled(AtomicLong acknowledged, LongFunction<Site.Answer> change) {
        try {
            while (true) {
                Site.Answer answer = change.apply(acknowledged.get() + 1);
                assertThat(answer.status()).as(answer.body()).isLessThan(300);
                acknowledged.incrementAndGet();
            }
        } catch (CompletionException connectionLost) {
            assertThat(connectionLost).hasCauseInstanceOf(IOException.class);
        }
    }
}
