package org.millrace.record;

import java.util.Arrays;
import org.millrace.api.Packet;
import org.millrace.api.StreamType;

/**
 * A run of event records. An element's time is not a time but the record's number in its stream, from 0.
 *
 * <p>Records are held by reference: one that was added belongs to the packet, and those of a read-only packet must not
 * be changed. {@link #append} copies them deeply. Like any {@link Packet}, it belongs to one thread at a time, and an
 * input lends it for one call.
 */
@StreamType(value = "records", timed = false)
public final class Records extends Packet {
    /** How many records a source should put into one packet: enough to hide the cost of passing it on. */
    public static final int BATCH = 64;

    private EventRecord[] records = new EventRecord[0];

    public EventRecord get(int index) {
        return records[index];
    }

    /** Adds a record, with its number in the stream. */
    public void add(long number, EventRecord record) {
        int index = addElement(number);
        records[index] = record;
    }

    /** Overwrites the element at {@code to} with the one at {@code from}, for a filter that works in place. */
    public void move(int from, int to) {
        setTime(to, time(from));
        records[to] = records[from];
    }

    @Override
    protected void resize(int capacity) {
        records = Arrays.copyOf(records, capacity);
    }

    @Override
    protected void copy(Packet source, int sourceIndex, int index, int count) {
        for (int i = 0; i < count; i++) {
            records[index + i] = ((Records) source).records[sourceIndex + i].copy();
        }
    }
}
