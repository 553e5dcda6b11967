"""Times `run` on a tiny file and `flreconstruct` on one event beside a bare Felix."""

import tempfile
from pathlib import Path

from harness import BENCH, DISTRIBUTION, MILLRACE, Command, java_tool, machine, race, run
from main_job import job

ROUNDS = 21
PIPELINE = "@falaise:snemo/demonstrator/reconstruction/official-2.0.0.conf"
FELIX_BUNDLES = [
    "org.osgi.util.function",
    "org.osgi.util.promise",
    "org.osgi.service.component",
    "org.apache.felix.configadmin",
    "org.apache.felix.scr",
]


def bare_felix(work: Path) -> Command:
    framework = DISTRIBUTION / "lib" / "boot" / "org.apache.felix.framework.jar"
    bundles = [DISTRIBUTION / "lib" / "bundles" / f"{name}.jar" for name in FELIX_BUNDLES]
    run([java_tool("javac"), "-cp", framework, "-d", work, BENCH / "BareFelix.java"])
    return [java_tool("java"), "-cp", f"{framework}:{work}", "BareFelix", work / "cache", *bundles]


def compare(work: Path) -> None:
    tiny, clean, event, tracks = (work / name for name in ("tiny.aedat4", "clean.aedat4", "event.brio", "tracks.brio"))
    run([MILLRACE, "run", "-o", tiny, "camera-simulator", "duration=0.01", "eventRate=100000"])
    (work / "sim.conf").write_text('[name="flsimulate" type="flsimulate::section"]\nnumberOfEvents : integer = 1\n')
    run([MILLRACE, "flsimulate", "-c", work / "sim.conf", "-o", event])
    commands: dict[str, Command] = {
        "run": job(tiny, clean),
        "flreconstruct": [MILLRACE, "flreconstruct", "-i", event, "-p", PIPELINE, "-o", tracks],
        # The framework, the engine and the command line, with no graph.
        "run --help": [MILLRACE, "run", "--help"],
        "bare Felix": bare_felix(work),
    }
    results = race(commands, ROUNDS, [clean, tracks])
    for name in ("run", "flreconstruct", "run --help"):
        print(f"  {name}: {results[name].seconds / results['bare Felix'].seconds:.2f} times as long as a bare Felix")


if __name__ == "__main__":
    print(f"{machine()}\nmedian (range) of {ROUNDS} runs")
    with tempfile.TemporaryDirectory() as folder:
        compare(Path(folder))
