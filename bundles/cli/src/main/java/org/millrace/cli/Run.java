package org.millrace.cli;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.millrace.api.control.InstanceSpec;
import org.millrace.api.control.InstanceStatus;
import org.millrace.api.control.Pipeline;
import org.millrace.api.control.RefusedException;
import org.millrace.api.control.State;
import org.millrace.cli.report.Counter;
import org.millrace.cli.report.Json;
import org.millrace.cli.report.ProgressLine;
import org.millrace.cli.report.Totals;

/** One run of a checked graph, from its start to its summary. */
final class Run {
    private static final Duration TICK = Duration.ofMillis(250);

    private final long start = System.nanoTime();
    private final Set<String> silent = new HashSet<>();
    private final Pipeline pipeline;
    private final Counter counter;

    Run(Pipeline pipeline, List<InstanceSpec> graph) throws RefusedException {
        this.pipeline = pipeline;
        pipeline.load(graph);
        for (InstanceSpec instance : graph) {
            if ("off".equals(pipeline.instance(instance.name()).values().get(InstanceSpec.LOG_LEVEL))) {
                silent.add(instance.name());
            }
        }
        counter = Counter.of(pipeline, graph);
    }

    /** Waits for the end, a failure or Ctrl-C, completes the files, reports, and returns the exit status. */
    int toEnd(boolean json) {
        boolean interrupted = !awaitEnd();
        boolean workLeft = interrupted && !counter.count(pipeline.status()).isEndless();
        pipeline.drain();
        long nanos = System.nanoTime() - start;
        List<InstanceStatus> statuses = pipeline.status();
        reportDiscards(statuses);
        boolean failed = reportFailures(statuses);
        String state = failed ? "failed" : interrupted ? "interrupted" : "finished";
        Totals totals = counter.count(statuses);
        System.err.println(totals.summary(state, nanos));
        if (json) {
            Json.print(json(state, totals, nanos, statuses));
        }
        // A source without an end can only be interrupted, so that is no shortfall.
        return failed ? Exit.FAILED : workLeft ? Exit.INTERRUPTED : Exit.SUCCESS;
    }

    /** Returns false on Ctrl-C. */
    private boolean awaitEnd() {
        try {
            while (!pipeline.awaitEnd(TICK)) {
                if (ProgressLine.IS_SHOWN) {
                    ProgressLine.draw(counter.count(pipeline.status()).bar(System.nanoTime() - start));
                }
            }
            return true;
        } catch (InterruptedException ctrlC) {
            return false;
        } finally {
            ProgressLine.clear();
        }
    }

    /** Else a graph whose recorder is switched off would end well, with nothing written. */
    private static void reportDiscards(List<InstanceStatus> statuses) {
        for (InstanceStatus status : statuses) {
            if (status.state() == State.STOPPED && status.dropped() > 0) {
                System.err.println(
                        status.name() + ": warning: discarded all that it got, as its option running is false");
            }
        }
    }

    /** The engine logs each failure, but no log level may hide why a run failed. */
    private boolean reportFailures(List<InstanceStatus> statuses) {
        boolean any = false;
        for (InstanceStatus status : statuses) {
            if (status.state() == State.FAILED) {
                any = true;
                if (silent.contains(status.name())) {
                    System.err.println(status.name() + ": failed: " + status.reason());
                }
            }
        }
        return any;
    }

    private static Map<String, Object> json(String state, Totals totals, long nanos, List<InstanceStatus> statuses) {
        Map<String, Object> json =
                Json.object("state", state, "seconds", Math.round(nanos / 1e6) / 1e3, "unit", totals.unit());
        json.putAll(Json.object("in", totals.in(), "out", totals.out(), "dropped", totals.dropped()));
        json.put("instances", statuses.stream().map(Run::json).toList());
        return json;
    }

    private static Map<String, Object> json(InstanceStatus status) {
        Map<String, Object> json = Json.object("name", status.name(), "type", status.type());
        json.putAll(Json.object("state", status.state().toString(), "reason", status.reason()));
        json.putAll(Json.object("in", status.in(), "out", status.out(), "dropped", status.dropped()));
        json.put("busySeconds", Math.round(status.busyNanos() / 1e3) / 1e6);
        json.putAll(Json.object("inputs", status.inputs(), "outputs", status.outputs()));
        return json;
    }
}
