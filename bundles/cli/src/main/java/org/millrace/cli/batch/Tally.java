package org.millrace.cli.batch;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.millrace.cli.report.Figures;
import org.millrace.cli.report.Json;
import org.millrace.cli.report.ProgressLine;

/** Gathers the jobs' outcomes, and shows how far the batch has come. */
final class Tally {
    private static final long REDRAW_NANOS = 100_000_000;

    /** Beyond so many, failures are only in the report. */
    private static final int MOST_SHOWN = 20;

    /** Each file counts for this many bytes more than it has, as even an empty one takes time. */
    private static final long BYTES_PER_FILE = 20_000;

    private final long start = System.nanoTime();
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final Map<Outcome.State, Integer> counts = new EnumMap<>(Outcome.State.class);
    private final int total;
    private double work;
    private double workDone;
    private double underWay;
    private long drawn = start - REDRAW_NANOS;

    Tally(List<Job> jobs) {
        total = jobs.size();
        work = jobs.stream().mapToDouble(Tally::weight).sum();
    }

    synchronized void add(Job job, Outcome outcome) {
        if (outcome.state() == Outcome.State.NOT_RUN) {
            return;
        }
        outcomes.put(job.output(), outcome);
        counts.merge(outcome.state(), 1, Integer::sum);
        if (outcome.state() == Outcome.State.UP_TO_DATE) {
            work -= weight(job);
        } else {
            workDone += weight(job);
        }
        if (outcome.state() == Outcome.State.FAILED && count(Outcome.State.FAILED) <= MOST_SHOWN) {
            String swept = job.swept().isEmpty() ? "" : " (" + Report.swept(job) + ")";
            String line = job.input().relative() + swept + ": failed: " + outcome.message();
            ProgressLine.printOver(line.replaceAll("\\p{Cntrl}", " "));
        }
        show(Math.max(0, underWay - job.input().size()));
    }

    /** Takes the bytes that the files under way have behind them. */
    synchronized void show(double bytes) {
        underWay = bytes;
        long now = System.nanoTime();
        if (ProgressLine.IS_SHOWN && now - drawn >= REDRAW_NANOS) {
            drawn = now;
            double share = work <= 0 ? 1 : Math.min(1, (workDone + underWay) / work);
            int failed = count(Outcome.State.FAILED);
            ProgressLine.draw(Figures.bar(share) + "  " + Figures.count(outcomes.size()) + " of "
                    + Figures.count(total) + (failed == 0 ? "" : ", " + Figures.count(failed) + " failed")
                    + Figures.timeLeft(share, now - start));
        }
    }

    synchronized Outcome of(Job job) {
        return outcomes.getOrDefault(job.output(), Outcome.NOT_RUN);
    }

    synchronized int count(Outcome.State state) {
        return state == Outcome.State.NOT_RUN ? total - outcomes.size() : counts.getOrDefault(state, 0);
    }

    synchronized void printSummary(String report, boolean json) {
        StringJoiner parts = new StringJoiner(", ");
        for (Outcome.State state : Outcome.State.values()) {
            if (count(state) > 0) {
                parts.add(Figures.count(count(state)) + " " + state);
            }
        }
        long warned = outcomes.values().stream()
                .filter(outcome -> outcome.state() != Outcome.State.FAILED
                        && outcome.message().contains(": warning: "))
                .count();
        long nanos = System.nanoTime() - start;
        ProgressLine.printOver(parts
                + (warned == 0 ? "" : " (" + Figures.count(warned) + " with warnings)") + ", " + Figures.duration(nanos)
                + "; see " + report);
        if (json) {
            Map<String, Object> result =
                    Json.object("done", count(Outcome.State.DONE), "upToDate", count(Outcome.State.UP_TO_DATE));
            result.putAll(Json.object("failed", count(Outcome.State.FAILED), "notRun", count(Outcome.State.NOT_RUN)));
            result.putAll(Json.object("seconds", Math.round(nanos / 1e6) / 1e3, "report", report));
            Json.print(result);
        }
    }

    private static double weight(Job job) {
        return job.input().size() + BYTES_PER_FILE;
    }
}
