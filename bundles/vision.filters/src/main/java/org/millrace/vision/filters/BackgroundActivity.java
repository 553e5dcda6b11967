package org.millrace.vision.filters;

import org.millrace.api.Kept;
import org.millrace.api.ModuleContext;
import org.millrace.api.ModuleType;
import org.millrace.api.Option;
import org.millrace.api.OptionFlag;
import org.millrace.api.Size;
import org.millrace.vision.Events;

/** Keeps an event only if one of its eight neighbours fired shortly before, whether that event was kept or not. */
@ModuleType(name = "background-activity", description = "Drops events that no neighbouring pixel supports.")
public final class BackgroundActivity extends TimedFilter {
    @Option(
            description = "How long an event supports its neighbours",
            min = 1,
            max = 10_000_000,
            unit = "us",
            flags = OptionFlag.PRIORITY)
    long duration = 2000;

    @Kept
    Support support;

    @Override
    public void start(ModuleContext context) {
        Size sensor = events.info().size();
        if (support == null || !support.size().equals(sensor)) {
            support = new Support(sensor);
        }
    }

    @Override
    int keep(Events packet, int from, int to, int kept) {
        return keepSupported(packet, from, to, kept, support, duration);
    }

    @Override
    void forget() {
        support.clear();
    }

    private static int keepSupported(Events packet, int from, int to, int kept, Support support, long duration) {
        for (int i = from; i < to; i++) {
            long time = packet.time(i);
            long supported = support.fire(packet.x(i), packet.y(i), time);
            packet.move(i, kept);
            // The sign bit, as a branch here is mispredicted all the time.
            kept += (int) ((time - duration - supported) >>> 63);
        }
        return kept;
    }
}
