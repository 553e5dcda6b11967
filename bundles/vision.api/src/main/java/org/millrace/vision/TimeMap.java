package org.millrace.vision;

import java.util.Arrays;
import org.millrace.api.Size;

/** A time for each pixel, such as when it last fired. It belongs to one module, and one thread at a time. */
public final class TimeMap {
    /** The time of a pixel that has not fired: so far back that no period reaches it, yet safe to subtract. */
    public static final long NEVER = -(1L << 62);

    private final Size size;
    private final int stride;
    private final long[] times;

    public TimeMap(Size size) {
        this.size = size;
        stride = size.width() + 2;
        times = new long[Math.multiplyExact(stride, size.height() + 2)];
        Arrays.fill(times, NEVER);
    }

    public Size size() {
        return size;
    }

    /** A pixel's time. One step beyond the edge is {@link #NEVER}, so a loop over neighbours needs no checks. */
    public long get(int x, int y) {
        return times[(y + 1) * stride + x + 1];
    }

    /** Sets the time of a pixel, which must lie inside the map. */
    public void set(int x, int y, long time) {
        times[(y + 1) * stride + x + 1] = time;
    }

    /** Sets every pixel back to {@link #NEVER}. */
    public void clear() {
        Arrays.fill(times, NEVER);
    }
}
