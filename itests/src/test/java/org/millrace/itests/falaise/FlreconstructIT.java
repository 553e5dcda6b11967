package org.millrace.itests.falaise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.millrace.itests.falaise.Workbench.chain;
import static org.millrace.itests.falaise.Workbench.control;
import static org.millrace.itests.falaise.Workbench.section;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millrace.itests.support.ModuleBundle;
import org.millrace.itests.support.Program;
import org.millrace.itests.support.Result;
import org.millrace.itests.support.Shared;

/** The command line, the sections that steer a run, and the exit codes. */
class FlreconstructIT {
    private Workbench bench;

    @BeforeEach
    void makeBench(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void withoutAScriptItDumpsEachEvent() {
        Result result =
                bench.run("-i", Shared.file(Workbench.EVENTS), "-N", 3, "-P", 2).succeeded();
        assertThat(result.out())
                .startsWith("flreconstruct::default: \n|-- Bank 'EH' : \"snemo::datamodel::event_header\"\n");
        assertThat(result.out().lines().filter(line -> line.startsWith("`-- Bank 'SD'")))
                .hasSize(3);
        assertThat(result.err().lines())
                .containsExactly("[notice:flreconstruct] Event #0", "[notice:flreconstruct] Event #2");
    }

    @Test
    void helpComesFromTheDeclarations() {
        assertThat(bench.run("--help-module-list").succeeded().out().lines().toList())
                .isSorted()
                .contains("Things2Root", "dpp::chain_module", "mctools::simulated_data_input_module")
                .contains("bipo3::processing::calorimeter_s2c_module", "snemo::reconstruction::gamma_clustering_module")
                .hasSizeGreaterThanOrEqualTo(21)
                .doesNotContain("refractory", "flreconstruct");
        assertThat(bench.run("--help-module", "dpp::dump_module").succeeded().out())
                .contains("output : string = \"cout\"");
    }

    @Test
    void theScriptsNumberOfEventsCountsAcceptedOnesAndWins() throws IOException {
        String script = bench.probe()
                + control("flreconstruct", "numberOfEvents : integer = 3")
                + section("pipeline", "Probe", "at : int = 1", "action : string = STOP");
        bench.write("out.jsonl", "to be replaced");
        bench.runScript(script, "-N", 50, "-o", "out.jsonl").succeeded();
        assertThat(bench.eventsIn("out.jsonl")).containsExactly(0, 2, 3);
    }

    @Test
    void aMissingBankEndsTheRunAndTheEventsBeforeItAreKept() throws IOException {
        String script = bench.probe()
                + chain("pipeline", "calibrate")
                + section("calibrate", "Probe", "at : int = 70", "action : string = bank");
        assertThat(bench.runScript(script, "-o", "out.jsonl").failed(69).err())
                .isEqualTo("[fatal:flreconstruct] module 'calibrate' (type 'Probe') failed to process event #70:"
                        + " the event has no bank 'CD'; it has EH, SD\n");
        assertThat(bench.eventsIn("out.jsonl")).hasSize(70);
    }

    @Test
    void aModuleThatRefusesItsKeysStopsTheRunBeforeTheFirstEvent() throws IOException {
        String script = bench.probe()
                + chain("pipeline", "first", "second")
                + section("first", "Probe")
                + section("second", "Probe", "map_file : string as path = \"map.csv\"");
        Result result = bench.runScript(script, "-o", "out.brio").failed(69);
        assertThat(result.err()).contains("wrong_type_error", "my.conf:9", "string as path", "is read as string");
        assertThat(result.out()).isEmpty();
        assertThat(bench.folder.resolve("out.brio")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"real as time = 10,real with a unit", "real = 10 mm,dimension of unit 'mm' is not 'time'"})
    void aTimeNeedsAUnitOfTime(String declaration, String cause) throws IOException {
        String script = bench.probe() + section("pipeline", "Probe", "tcut : " + declaration);
        assertThat(bench.runScript(script).failed(69).err()).contains(cause, "my.conf:5");
    }

    @Test
    void unitsResourcesAndVariantsReachAModule() throws IOException {
        bench.write("my.profile", "[registry=\"geometry\"]\nlayout = \"Basic\"\nfield = true\n");
        String script = bench.probe()
                + control(
                        "flreconstruct.variantService",
                        "profile : string as path = my.profile",
                        "settings : string[1] = \"geometry:field=false\"")
                + chain("pipeline", "a", "b")
                + section("a", "Probe", "tcut : real as time = 10 us", "variant : string = geometry:layout")
                + section("b", "Probe", "resource : string as path = @falaise:x", "variant : string = geometry:field")
                + section("unused", "no such type", "tcut : int = 1");
        bench.env("FALAISE_RESOURCE_DIR", "/my/resources");
        assertThat(bench.runScript(script, "-u", "expert", "-N", 1)
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly("10000.0", "Basic", "/my/resources/x", "false", "a 0", "b 0");
        assertThat(bench.runScript(script).failed(64).err()).contains("my.conf:6", "-u expert");
    }

    @Test
    void metadataGoIntoTheOutputAndAreCheckedOnTheWayBackIn() throws IOException {
        bench.write("quiet.conf", section("pipeline", "dpp::dummy_module"));
        bench.run("-i", Shared.file(Workbench.EVENTS), "-p", "quiet.conf", "-N2", "-uexpert", "-oa.brio", "-ma.meta")
                .succeeded();
        assertThat(bench.folder.resolve("a.meta"))
                .content()
                .contains("userProfile : string = \"expert\"", "\"urn:snemo:demonstrator:setup:2.0\"");
        assertThat(bench.run("-i", "a.brio").failed(64).err()).contains("made under the profile 'expert'");

        bench.write("other.meta", control("flsimulate", "experimentalSetupUrn : string = urn:other"));
        bench.write(
                "one.conf",
                control("flreconstruct", "experimentalSetupUrn : string = urn:snemo:demonstrator:setup:1.0"));
        assertThat(bench.run("-i", "a.brio", "-M", "other.meta", "-p", "one.conf")
                        .failed(64)
                        .err())
                .contains("one.conf:2: the input was made with another setup", "urn:other");
    }

    @Test
    void aKeyThatNoModuleReadsGetsAWarning() throws IOException {
        bench.write(
                "steps.conf",
                section("top", "dpp::dump_module", "logging.priority : string = fatal", "titel : string = T"));
        String script = control("flreconstruct.pipeline", "config : string = steps.conf", "module : string = top");
        assertThat(bench.runScript(script, "-N", 1).succeeded().err())
                .contains("steps.conf:3: the key 'titel' is not read", "did you mean 'title'?");
    }

    @Test
    void chainsThatLoopAreRefused() throws IOException {
        assertThat(bench.runScript(chain("pipeline", "a") + chain("a", "b") + chain("b", "a"))
                        .failed(69)
                        .err())
                .contains("my.conf:6: the modules call each other in a loop: a -> b -> a", "modules : string[1] = a");
    }

    @Test
    void aWrongCallOrScriptExitsWith64() throws IOException {
        assertThat(bench.runScript(section("pipeline", "dpp::dump_module", "title : text = a"))
                        .failed(64)
                        .err())
                .contains("my.conf:2: 'text' is not a type", "title : text = a", "expected: ");
        Path events = Files.copy(Shared.file(Workbench.EVENTS), bench.folder.resolve("a.brio"));
        assertThat(bench.run("-i", "a.brio", "-o", "./a.brio").failed(64).err()).contains("is both");
        String save = section(
                "pipeline",
                "dpp::output_module",
                "files.mode : string = single",
                "files.single.filename : string = a.brio");
        assertThat(bench.run("-i", "a.brio", "-p", bench.write("save.conf", save))
                        .failed(64)
                        .err())
                .contains("that 'pipeline' writes");
        assertThat(events).hasSameBinaryContentAs(Shared.file(Workbench.EVENTS));
    }

    @Test
    void aPluginThatLacksALibraryIsRefusedAtLoad() throws IOException {
        new ModuleBundle("needy", "1.0.0")
                .source("package needy; public class Needy {}")
                .header("Import-Package", "org.example.fitter")
                .writeTo(bench.folder.resolve("Needy.jar"));
        assertThat(bench.runScript(Workbench.plugin("Needy")).failed(69).err())
                .contains("my.conf:2: the plugin 'Needy' cannot be loaded: ", "it needs package org.example.fitter");
    }

    @Test
    void runAndPropsTakeTheSameScript() throws IOException {
        Path script = bench.write("my.conf", section("pipeline", "dpp::dump_module", "title : string = A"));
        Program millrace = Program.millrace().in(bench.folder);
        Result result = millrace.run(
                "run",
                "-i",
                Shared.file(Workbench.EVENTS),
                "-o",
                "out.jsonl",
                "-p",
                script,
                "--set",
                "pipeline.title=B",
                "--set",
                "flreconstruct.numberOfEvents=2");
        assertThat(result.succeeded().out()).startsWith("B: \n");
        assertThat(bench.eventsIn("out.jsonl")).containsExactly(0, 1);
        assertThat(millrace.run("props", script).succeeded().out()).isEqualToIgnoringWhitespace("""
                {"sections": [{"name": "pipeline", "type": "dpp::dump_module", "properties": {"title": "A"}}]}""");
    }
}
