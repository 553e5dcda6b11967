package org.millrace.files;

import org.millrace.api.Packet;
import org.millrace.api.StreamType;

/** What this bundle needs of packets whose class it does not know. */
final class Packets {
    private Packets() {}

    static Packet create(Class<? extends Packet> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(type + " needs a public constructor without arguments", failure);
        }
    }

    static String typeName(Class<? extends Packet> type) {
        StreamType named = type.getAnnotation(StreamType.class);
        return named == null ? type.getSimpleName() : named.value();
    }

    static boolean isTimed(Class<? extends Packet> type) {
        StreamType named = type.getAnnotation(StreamType.class);
        return named == null || named.timed();
    }

    static long lastTime(Packet packet) {
        return packet.time(packet.size() - 1);
    }
}
