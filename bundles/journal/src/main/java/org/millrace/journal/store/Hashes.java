package org.millrace.journal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import org.millrace.api.internal.Sha256;

/** Hashes files, as {@code sha256:HEX} or {@code crc32c:HEX}. */
public final class Hashes {
    public static final String SHA_256 = "sha256:";

    private static final String CRC_32C = "crc32c:";

    /** SHA-256 is slower than a pipeline, so a larger recording gets a checksum. */
    private static final long MOST_FOR_SHA_256 = 32 << 20;

    private static final int BUFFER_BYTES = 1 << 17;

    private Hashes() {}

    public static String of(byte[] content) {
        return SHA_256 + Sha256.of(content);
    }

    public static String of(Path file) throws IOException {
        return like(Files.size(file) <= MOST_FOR_SHA_256 ? SHA_256 : CRC_32C, file);
    }

    /** A file's hash, of the same kind as another. */
    public static String like(String other, Path file) throws IOException {
        if (other.startsWith(CRC_32C)) {
            return CRC_32C + HexFormat.of().toHexDigits(checksum(file));
        }
        try (InputStream content = Files.newInputStream(file)) {
            return SHA_256 + Sha256.ofCopy(content, OutputStream.nullOutputStream());
        }
    }

    private static int checksum(Path file) throws IOException {
        CRC32C sum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
        try (FileChannel channel = FileChannel.open(file)) {
            while (channel.read(buffer.clear()) >= 0) {
                sum.update(buffer.flip());
            }
        }
        return (int) sum.getValue();
    }
}
