package org.millrace.vision.formats.aedat4;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.millrace.api.Packet;
import org.millrace.api.file.FileStream;
import org.millrace.vision.Frames;
import org.millrace.vision.formats.io.Bytes;
import org.millrace.vision.formats.io.ForwardClock;
import org.millrace.vision.internal.Encoded;
import org.millrace.vision.internal.StreamEncoder;
import org.slf4j.Logger;

/** Makes one AEDAT 4 stream for a connection: no version line and no index table. */
public final class Aedat4WireWriter implements StreamEncoder {
    private static final int MAX_ELEMENTS = 1 << 18;

    private final StreamKind kind;
    private final byte[] greeting;
    private final Codec codec;
    private final ForwardClock clock;
    private final PacketEncoder encoder = new PacketEncoder();
    private final Bytes out = new Bytes();

    /** Without a header nothing says how packets are compressed, so they are not. */
    public Aedat4WireWriter(String destination, FileStream stream, boolean header, String compression, Logger log)
            throws IOException {
        Compression chosen = header ? Compression.named(compression) : Compression.NONE;
        kind = StreamKind.of(stream.type());
        greeting =
                header ? Header.encodeForSocket(chosen, DeclarationWriter.xml(List.of(stream), chosen)) : new byte[0];
        clock = new ForwardClock("AEDAT 4", 1, destination, log);
        codec = chosen.codec();
    }

    public static boolean holds(Class<? extends Packet> type) {
        return StreamKind.holds(type);
    }

    @Override
    public byte[] greeting() {
        return greeting.clone();
    }

    @Override
    public List<Encoded> encode(Packet packet) {
        List<Encoded> parts = new ArrayList<>();
        int most = packet instanceof Frames ? 1 : MAX_ELEMENTS;
        for (int from = 0; from < packet.size(); from += most) {
            parts.add(encode(packet, from, Math.min(most, packet.size() - from)));
        }
        return parts;
    }

    @Override
    public List<Encoded> reset() {
        clock.reset();
        return List.of();
    }

    @Override
    public void close() {
        clock.report();
        codec.close();
    }

    private Encoded encode(Packet packet, int from, int count) {
        clock.begin(0, packet.time(from));
        Bytes content = encoder.encode(kind, packet, from, count, clock);
        out.setLength(0);
        out.addZeros(Aedat4Reader.PACKET_HEADER);
        codec.encode(kind, content, out);
        out.view().putInt(4, out.length() - Aedat4Reader.PACKET_HEADER);
        return new Encoded(Arrays.copyOf(out.array(), out.length()), count);
    }
}
