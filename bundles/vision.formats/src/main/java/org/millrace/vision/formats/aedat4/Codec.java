package org.millrace.vision.formats.aedat4;

import org.millrace.vision.formats.io.Bytes;
import org.millrace.vision.formats.io.DamageException;

/** Turns a packet's body into its FlatBuffer and back. It belongs to one reader or writer. */
interface Codec extends AutoCloseable {
    /** The most that a packet may hold, before or after compression: 16 million events. */
    int MAX_PACKET_BYTES = 256 << 20;

    /** Returns the content of a body, which is valid until the next call. */
    Bytes decode(Bytes body) throws DamageException;

    /** Starts a body whose content will have this length. */
    void begin(long length, Bytes out);

    /** Adds the next part of the content. */
    void add(Bytes part, Bytes out);

    /** Adds a packet of events, which a codec may have a quicker way for. */
    default void addEvents(Bytes packet, Bytes out) {
        add(packet, out);
    }

    void end(Bytes out);

    /** Adds the whole body of a packet. */
    default void encode(StreamKind kind, Bytes content, Bytes out) {
        begin(content.length(), out);
        if (kind == StreamKind.EVTS) {
            addEvents(content, out);
        } else {
            add(content, out);
        }
        end(out);
    }

    @Override
    default void close() {}

    static void checkSize(long bytes) throws DamageException {
        if (bytes > MAX_PACKET_BYTES) {
            throw new DamageException("a packet is larger than the limit of 256 MiB");
        }
    }
}
