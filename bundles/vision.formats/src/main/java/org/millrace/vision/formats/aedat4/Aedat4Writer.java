package org.millrace.vision.formats.aedat4;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.millrace.api.Packet;
import org.millrace.api.Size;
import org.millrace.api.file.FileStream;
import org.millrace.api.file.PacketWriter;
import org.millrace.vision.Frames;
import org.millrace.vision.formats.io.Bytes;
import org.millrace.vision.formats.io.ForwardClock;
import org.millrace.vision.formats.io.OutputFile;
import org.slf4j.Logger;

/** Writes a file that is readable at every moment: until it is closed, its header says that there is no index. */
final class Aedat4Writer implements PacketWriter {
    private static final int MAX_ELEMENTS = 1 << 20;

    private final Path path;
    private final Compression compression;
    private final String xml;
    private final List<StreamKind> kinds = new ArrayList<>();
    private final PacketEncoder encoder = new PacketEncoder();
    private final ForwardClock clock;
    private final IndexTable index;
    private final Codec codec;
    private final OutputFile file;
    private boolean closed;

    Aedat4Writer(Path path, List<FileStream> streams, Compression compression, Logger log) throws IOException {
        this.path = path;
        this.compression = compression;
        for (FileStream stream : streams) {
            checkSize(stream.info().size());
            kinds.add(StreamKind.of(stream.type()));
        }
        xml = DeclarationWriter.xml(streams, compression);
        clock = new ForwardClock("AEDAT 4", streams.size(), path.toString(), log);
        index = new IndexTable(path, log);
        codec = compression.codec();
        file = new OutputFile(path);
        byte[] header = Header.encode(compression, Header.NO_TABLE, xml);
        file.pending().add(header, 0, header.length);
    }

    @Override
    public void write(int stream, Packet packet) throws IOException {
        int most = packet instanceof Frames ? 1 : MAX_ELEMENTS;
        for (int from = 0; from < packet.size(); from += most) {
            if (packet instanceof Frames frames) {
                checkSize(frames.get(from).size());
            }
            writePacket(stream, packet, from, Math.min(most, packet.size() - from));
        }
    }

    @Override
    public void reset() {
        clock.reset();
    }

    @Override
    public void flush() throws IOException {
        file.flush();
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (codec;
                index;
                file) {
            clock.report();
            file.flush();
            long tablePosition = file.position();
            if (!file.hasFailed() && index.isWhole()) {
                // The position goes first, so that a table left unfinished is never taken for a packet.
                file.overwrite(0, Header.encode(compression, tablePosition, xml));
                index.writeTo(file, codec);
            }
        }
    }

    private void writePacket(int stream, Packet packet, int from, int count) throws IOException {
        long first = clock.begin(stream, packet.time(from));
        Bytes content = encoder.encode(kinds.get(stream), packet, from, count, clock);
        Bytes out = file.pending();
        int start = out.addZeros(Aedat4Reader.PACKET_HEADER);
        long bodyPosition = file.position();
        codec.encode(kinds.get(stream), content, out);
        int size = (int) (file.position() - bodyPosition);
        out.view().putInt(start, stream).putInt(start + 4, size);
        index.add(bodyPosition, stream, size, count, first, clock.last());
        file.flushIfFull();
    }

    private void checkSize(Size size) throws IOException {
        if (Math.max(size.width(), size.height()) > Short.MAX_VALUE) {
            throw new IOException(path + ": AEDAT 4 cannot hold a size of " + size + "; its limit is 32767");
        }
    }
}
