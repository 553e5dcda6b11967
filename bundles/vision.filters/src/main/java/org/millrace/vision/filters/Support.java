package org.millrace.vision.filters;

import java.util.Arrays;
import org.millrace.api.Size;
import org.millrace.vision.TimeMap;

/**
 * For each pixel, the latest time at which one of its eight neighbours fired. Writing eight times and reading one takes
 * half as long as the other way round.
 */
final class Support {
    private final Size size;
    private final int stride;
    /** With a border of one pixel, so that the edge is no special case. */
    private final long[] times;

    private long latest;

    Support(Size size) {
        this.size = size;
        stride = size.width() + 2;
        times = new long[Math.multiplyExact(stride, size.height() + 2)];
        clear();
    }

    Size size() {
        return size;
    }

    /** Notes that a pixel fires, and returns when a neighbour last did. */
    long fire(int x, int y, long time) {
        long[] all = times;
        int above = y * stride + x;
        int beside = above + stride;
        int below = beside + stride;
        if (time < latest) {
            return fireLate(beside + 1, time);
        }
        latest = time;
        // With both ends of a row first, the compiler checks no bounds for its middle.
        all[above] = time;
        all[above + 2] = time;
        all[above + 1] = time;
        all[below] = time;
        all[below + 2] = time;
        all[below + 1] = time;
        all[beside] = time;
        all[beside + 2] = time;
        return all[beside + 1];
    }

    void clear() {
        Arrays.fill(times, TimeMap.NEVER);
        latest = TimeMap.NEVER;
    }

    /** An event whose time steps back takes away none of the support that a later one gave. */
    private long fireLate(int pixel, long time) {
        long own = times[pixel];
        for (int row = pixel - stride; row <= pixel + stride; row += stride) {
            for (int at = row - 1; at <= row + 1; at++) {
                times[at] = Math.max(times[at], time);
            }
        }
        times[pixel] = own;
        return own;
    }
}
