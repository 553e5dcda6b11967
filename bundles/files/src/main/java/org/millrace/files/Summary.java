package org.millrace.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.millrace.api.Packet;
import org.millrace.api.file.FileFormat;
import org.millrace.api.file.FileStream;
import org.millrace.api.file.PacketReader;
import org.slf4j.Logger;

/** What a recording holds, found by reading all of it: a file's own index may be missing or wrong. */
record Summary(Path file, String format, long bytes, Map<String, String> details, List<Tally> streams) {
    /** The figures of one stream. */
    static final class Tally {
        final FileStream stream;
        long packets;
        long count;
        long invalid;
        long earliest = Long.MAX_VALUE;
        long latest = Long.MIN_VALUE;
        private final Packet packet;

        Tally(FileStream stream) {
            this.stream = stream;
            packet = Packets.create(stream.type());
        }

        boolean hasTimes() {
            return count > 0 && Packets.isTimed(stream.type());
        }

        private void read(PacketReader reader) throws IOException {
            packet.clear();
            reader.read(packet);
            packets++;
            invalid += packet.dropInvalid(stream.info());
            count += packet.size();
            for (int i = 0; i < packet.size(); i++) {
                earliest = Math.min(earliest, packet.time(i));
                latest = Math.max(latest, packet.time(i));
            }
        }
    }

    static Summary of(Path file, List<FileFormat> formats, Hints hints, Logger log) throws IOException {
        FileFormat format = Formats.toRead(file, formats);
        try (PacketReader reader = AdjustedReader.of(format.open(file, hints.byName(), log), hints.size(), false)) {
            List<Tally> streams = new ArrayList<>();
            for (FileStream stream : reader.streams()) {
                streams.add(new Tally(stream));
            }
            for (int stream = reader.next(); stream != PacketReader.END; stream = reader.next()) {
                streams.get(stream).read(reader);
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException(file + ": interrupted");
                }
            }
            return new Summary(file, format.name(), Files.size(file), reader.details(), streams);
        }
    }

    /** What the file says about the graph that made it. */
    List<String> provenance() {
        return streams.isEmpty() ? List.of() : streams.get(0).stream.provenance();
    }

    boolean isTimed() {
        return streams.stream().allMatch(tally -> Packets.isTimed(tally.stream.type()));
    }

    /** The microseconds from the earliest element of any stream to the latest. */
    long duration() {
        long earliest = Long.MAX_VALUE;
        long latest = Long.MIN_VALUE;
        for (Tally tally : streams) {
            earliest = Math.min(earliest, tally.earliest);
            latest = Math.max(latest, tally.latest);
        }
        return latest < earliest ? 0 : latest - earliest;
    }
}
