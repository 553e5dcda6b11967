package org.millrace.bench;

import java.util.stream.LongStream;
import org.millrace.api.Input;
import org.millrace.api.InputPort;
import org.millrace.api.ModuleType;
import org.millrace.api.StreamModule;
import org.millrace.vision.Events;

/** Prints how long after they were due the packets of a {@link Metronome} came: median, 99th percentile and most, in µs. */
@ModuleType(name = "lateness", description = "Measures the delay of a metronome's packets.")
public final class Lateness implements StreamModule {
    /** The packets of the first seconds wait for the compiler. */
    private static final int WARM_UP = 5000;

    @Input
    InputPort<Events> events;

    private final LongStream.Builder delays = LongStream.builder();

    @Override
    public void run() {
        if (!events.packet().isEmpty()) {
            delays.add(System.nanoTime() / 1000 - (Math.floorDiv(events.packet().time(0), 1000) + 1) * 1000);
        }
    }

    @Override
    public void finish() {
        long[] sorted = delays.build().skip(WARM_UP).sorted().toArray();
        System.out.println(
                sorted[sorted.length / 2] + " " + sorted[sorted.length * 99 / 100] + " " + sorted[sorted.length - 1]);
    }
}
