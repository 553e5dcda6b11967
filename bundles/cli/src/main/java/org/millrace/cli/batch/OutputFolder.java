package org.millrace.cli.batch;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.millrace.api.file.TextFiles;

/** The folder of a batch's outputs: what in it is up to date, and how a job's files come into it whole. */
final class OutputFolder implements Closeable {
    static final String OWN = ".millrace-batch";

    private final Storage storage;
    private final String folder;
    private final boolean force;
    private final Map<String, long[]> present;
    private final Ledger ledger;

    OutputFolder(Storage storage, String folder, boolean force) throws IOException {
        this.storage = storage;
        this.folder = folder;
        this.force = force;
        storage.delete(staging());
        present = storage.list(folder, Integer.MAX_VALUE);
        ledger = new Ledger(storage, folder + "/" + OWN);
    }

    /** The folder under which jobs write. It is on the outputs' file system, so that they can be renamed. */
    String staging() {
        return folder + "/" + OWN + "/staging";
    }

    /** A job's outcome, if that is settled without running it. */
    Optional<Outcome> settled(Job job) {
        Ledger.Entry made = ledger.find(job.output());
        if (!force && made != null && isCurrent(made, job)) {
            return Optional.of(
                    made.outcome().as(Outcome.State.UP_TO_DATE, made.outcome().message()));
        }
        return isForeign(job.output()) ? Optional.of(inTheWay(job.output())) : Optional.empty();
    }

    /** Moves what a job has staged to its place, or throws it away if the job is not done. Any thread may call this. */
    Outcome commit(Job job, String staged, Outcome outcome) {
        try {
            Map<String, long[]> files = storage.list(staged, Integer.MAX_VALUE);
            Outcome result = files.keySet().stream()
                    .map(name -> job.folder() + name)
                    .filter(name -> outcome.state() == Outcome.State.DONE && isForeign(name))
                    .findFirst()
                    .map(OutputFolder::inTheWay)
                    .orElse(outcome);
            if (result.state() == Outcome.State.DONE) {
                publish(job, staged, files, result);
                return result;
            }
            storage.delete(staged);
            boolean stale = result.state() == Outcome.State.FAILED && present.containsKey(job.output());
            return stale
                    ? result.as(result.state(), result.message() + "; the earlier output is left as it was")
                    : result;
        } catch (IOException failure) {
            return Outcome.failed(TextFiles.describe(failure));
        }
    }

    @Override
    public void close() throws IOException {
        ledger.close();
        storage.delete(staging());
    }

    private void publish(Job job, String staged, Map<String, long[]> files, Outcome outcome) throws IOException {
        Map<String, String> stamps = new TreeMap<>();
        files.forEach((name, stat) -> stamps.put(job.folder() + name, Ledger.stamp(stat[0], stat[1])));
        Ledger.Entry before = ledger.find(job.output());
        for (String old : before == null ? Set.<String>of() : before.files().keySet()) {
            if (!stamps.containsKey(old) && present.containsKey(old)) {
                storage.delete(folder + "/" + old);
            }
        }
        // The entry goes first: after a kill its stamps do not fit, whereas a file without one would be a stranger's.
        ledger.add(new Ledger.Entry(job.output(), inputStamp(job), job.recipe(), stamps, outcome));
        Map<String, String> moved = new TreeMap<>(stamps);
        for (String name : files.keySet()) {
            String target = folder + "/" + job.folder() + name;
            storage.move(staged + "/" + name, target);
            // On an object store, a renamed file has the time of the renaming.
            storage.list(target, 0)
                    .values()
                    .forEach(stat -> moved.put(job.folder() + name, Ledger.stamp(stat[0], stat[1])));
        }
        if (!moved.equals(stamps)) {
            ledger.add(new Ledger.Entry(job.output(), inputStamp(job), job.recipe(), moved, outcome));
        }
    }

    private boolean isCurrent(Ledger.Entry made, Job job) {
        return made.recipe().equals(job.recipe())
                && made.input().equals(inputStamp(job))
                && made.files().entrySet().stream().allMatch(file -> {
                    long[] stat = present.get(file.getKey());
                    return stat != null && Ledger.stamp(stat[0], stat[1]).equals(file.getValue());
                });
    }

    private static String inputStamp(Job job) {
        return Ledger.stamp(job.input().size(), job.input().modified());
    }

    private boolean isForeign(String file) {
        return !force && present.containsKey(file) && !ledger.owns(file);
    }

    private static Outcome inTheWay(String file) {
        return Outcome.failed(file + " is in the output folder, and no batch made it; --force replaces it");
    }
}
