package org.millrace.itests.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.millrace.itests.shell.Served.patiently;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.millrace.itests.support.Distribution;
import org.millrace.itests.support.Program;

/** The commands that build and watch a graph. */
class CommandsIT extends WithServer {
    @Test
    void typesAreListedAndExplained() {
        assertThat(server.ok("types")).containsPattern("refractory +processor").containsPattern("numbers +input");
        assertThat(server.ok("mr:types refractory"))
                .containsPattern("input +events +events")
                .containsPattern("refractoryPeriod +10 +1 to 1000 ms");
    }

    @Test
    void anInstanceAddedByHandIsStoppedUntilItIsStarted() throws IOException {
        server.ok("add g gadget number 5 twin=6");
        assertThat(server.status())
                .containsExactly(Map.of(
                        "name", "g", "type", "gadget", "state", "stopped", "reason", "", "swaps", 0, "in", 0, "out", 0,
                        "dropped", 0));
        assertThat(server.ok("get g")).containsPattern("number +5 +1 to 1000").containsPattern("twin +6");
        assertThat(server.run("start g").succeeded().err()).contains("g is waiting", "events");

        server.ok("add source numbers; connect source.events g.events; start --all");
        server.awaitMore("g", "in");
        assertThat(server.ok("get source")).containsPattern("output +events +events +g.events");
        server.ok("stop g");
        server.awaitMore("g", "dropped");
        server.ok("remove g source");
        assertThat(server.status()).isEmpty();
    }

    @Test
    void eachMistakeGetsOneLineThatNamesIt() {
        server.ok("add g gadget; add source numbers");
        Map.ofEntries(
                        Map.entry("stauts", "status"),
                        Map.entry("add f refractroy", "refractory"),
                        Map.entry("add g gadget", "already"),
                        Map.entry("add 'a b' gadget", "a b"),
                        Map.entry("add f", "usage: add NAME TYPE"),
                        Map.entry("set g numbr 5", "number"),
                        Map.entry("set g number 1001", "1 to 1000"),
                        Map.entry("set g number", "has no value"),
                        Map.entry("set g torn 1", "torn"),
                        Map.entry("get g numbr", "did you mean 'number'?"),
                        Map.entry("start sourse", "source"),
                        Map.entry("connect source g.events", "INSTANCE.PORT"),
                        Map.entry("connect source.evnts g.events", "evnts"),
                        Map.entry("connect g.events g.events", "cycle"),
                        Map.entry("disconnect g.events", "nothing is connected"),
                        Map.entry("insert g g.evnts", "did you mean 'events'?"),
                        Map.entry("abandon g", "g"),
                        Map.entry("status --jsn", "usage: status"),
                        Map.entry("load none.yaml", "none.yaml: no such file"),
                        Map.entry("deploy none.jar", "none.jar"),
                        Map.entry("save none/graph.yaml", "no such folder"),
                        Map.entry("path remove none", "not on the search path"),
                        Map.entry("rollback numbers", "numbers"),
                        Map.entry("update 9999 none.jar", "update"),
                        Map.entry("set g text 'open", "quote"))
                .forEach((command, cause) ->
                        assertThat(server.refused(command)).as(command).contains(cause));
    }

    @Test
    void severalKeysLandTogetherOrNotAtAll() throws IOException {
        server.startLine();
        for (int value = 1; value <= 20; value++) {
            server.ok("set g number " + value + " twin " + value);
        }
        server.refused("set g number 21 twin 0");
        server.awaitMore("g", "in");
        assertThat(server.ok("get g number; get g torn")).isEqualTo("20\n0\n");
    }

    @Test
    void rewiringLosesNothingOnTheLineThatStays() throws IOException {
        server.startLine();
        for (int i = 0; i < 5; i++) {
            server.ok("add f%1$d gadget; insert f%1$d sink.events".formatted(i));
            server.ok("add side checker; connect source.events side.events drop-oldest; start side");
            server.awaitMore("side", "in");
            server.ok("disconnect source.events side.events; remove side");
        }
        server.awaitMore("f4", "out");
        assertThat(server.ok("get f4")).contains("f3.events", "sink.events");
        server.assertNothingLost();
    }

    @Test
    void statusNamesTheBottleneckAndAnInsertBeforeItKeepsItsQueue() throws IOException {
        server.startLine();
        server.ok("set g mode crawl");
        patiently()
                .untilAsserted(() -> assertThat(server.ok("status"))
                        .contains("bottleneck: g is busy")
                        .containsPattern("(?m)^g +gadget +running +\\S+k +\\S+k +[1-9]\\d* +0 +0 +\\d+% +source$"));
        server.ok("add early gadget; insert early g.events; set g mode pass");
        server.awaitMore("early", "out");
        server.assertNothingLost();
    }

    @Test
    void aModuleThatThrowsFailsAloneAndCanBeStartedAgain() throws IOException {
        startWithABranch("throw");
        patiently().until(() -> server.status("bad").get("state").equals("failed"));
        assertThat(server.ok("status")).containsPattern("bad: .*the gadget broke");
        server.awaitMore("bad", "dropped");
        server.ok("set bad mode pass; start bad");
        server.awaitMore("bad", "out");
        server.assertNothingLost();
    }

    @Test
    void aCallThatHangsIsShownWithItsStackAndCanBeAbandoned() throws IOException {
        startWithABranch("hang");
        patiently().until(() -> server.status("bad").get("reason").toString().contains("Gadget.nap"));
        assertThat(server.ok("set g number 7; status")).contains("Gadget.nap");
        server.ok("abandon bad");
        assertThat(server.status("bad")).containsEntry("state", "failed");
        server.assertNothingLost();
        server.ok("set bad mode pass; start bad");
        server.awaitMore("bad", "out");
    }

    @Test
    void aSetUpOfDvLoadsWithoutItsCameraAndIsSavedAsAGraphFile() throws IOException {
        Path setup = Distribution.CHECKOUT.resolve("examples/setups/dv.xml");

        assertThat(server.ok("load " + Served.quoted(setup) + "; save dv.yaml")).contains("capture", "it waits");

        assertThat(server.work.resolve("dv.yaml"))
                .content()
                .contains("noise-filter", "backgroundActivityTime: 1500", "picture.frames", "compression: lz4-high");
    }

    @Test
    void aSavedGraphLoadsAgainAndRunsElsewhere() throws IOException {
        server.ok("""
                add camera camera-simulator duration 0.01; add f refractory refractoryPeriod 3
                add writer file-output file %s
                connect camera.events f.events; connect f.events writer.events
                save graph.yaml""".formatted(Served.quoted(server.home.resolve("out.csv"))));
        assertThat(server.get("writer", "file")).isEqualTo("out.csv");
        server.ok("add spare refractory; save half.yaml; remove spare; load half.yaml; remove spare");
        assertThat(server.refused("save graph.yaml")).contains("--force");
        server.ok("remove writer; set f refractoryPeriod 9; load graph.yaml");
        assertThat(server.ok("get f refractoryPeriod; get writer file")).isEqualTo("3\nout.csv\n");

        Program.millrace()
                .run(
                        "run",
                        "-p",
                        server.work.resolve("graph.yaml"),
                        "--set",
                        "camera.running=true",
                        "--set",
                        "f.running=true",
                        "--set",
                        "writer.running=true")
                .succeeded();
        assertThat(server.home.resolve("out.csv")).content().startsWith("t,x,y,p");
    }

    @Test
    void fileNamesStartWhereTheUserIs() throws IOException {
        Path inner = Files.createDirectory(server.work.resolve("inner"));
        server.ok("add g gadget file a.raw");
        assertThat(server.get("g", "file"))
                .isEqualTo(server.work.resolve("a.raw").toString());
        server.ok("cd inner; set g file b.raw; get g file > name.txt");
        assertThat(inner.resolve("name.txt")).hasContent(inner.resolve("b.raw").toString());
    }

    @Test
    void gogosOwnCommandsAreThere() {
        assertThat(server.ok("lb -s | grep demo.gadget")).hasLineCount(1).contains("Active");
        server.run("lb | grep no-such-bundle").failed(1);
        assertThat(server.ok("scr:list")).contains("demo.Gadget");
        assertThat(server.ok("inspect capability service demo.gadget")).contains("millrace.module.name = gadget");
        assertThat(server.ok("help")).contains("insert NAME", "felix:lb", "scr:list");
        assertThat(server.ok("help set; help lb")).contains("usage: set NAME", "list all installed bundles");
        assertThat(server.ok("add a gadget; add b gadget; each [a b] { set $it number 3 }; get b number"))
                .isEqualTo("3\n");
    }

    private static void startWithABranch(String mode) throws IOException {
        server.startLine();
        server.ok("add bad gadget; connect source.events bad.events; start bad; set bad mode " + mode);
    }
}
