package org.millrace.vision.formats.aedat4;

import net.jpountz.lz4.LZ4Compressor;
import net.jpountz.lz4.LZ4Factory;
import org.jspecify.annotations.Nullable;
import org.millrace.vision.formats.io.Bytes;
import org.millrace.vision.formats.io.DamageException;

/** LZ4 frames. Those written have independent blocks of 64 KiB and no checksums. */
final class Lz4Codec implements Codec {
    private static final byte[] FRAME_HEADER = {0x04, 0x22, 0x4D, 0x18, 0x60, 0x40, (byte) 0x82};
    private static final int BLOCK = 1 << 16;
    private static final int HIGH_LEVEL = 9;

    private final LZ4Compressor compressor;
    private final Lz4FrameDecoder decoder;
    private final boolean high;
    private @Nullable EventBlocks events;

    Lz4Codec(LZ4Factory library, boolean high) {
        this.high = high;
        compressor = high ? library.highCompressor(HIGH_LEVEL) : library.fastCompressor();
        decoder = new Lz4FrameDecoder(library.safeDecompressor());
    }

    /** With the native library where it loads, else in plain Java. */
    static Codec create(boolean high) {
        try {
            return new Lz4Codec(LZ4Factory.nativeInstance(), high);
        } catch (LinkageError | AssertionError | RuntimeException noNativeLibrary) {
            return new Lz4Codec(LZ4Factory.safeInstance(), high);
        }
    }

    @Override
    public Bytes decode(Bytes body) throws DamageException {
        return decoder.decode(body);
    }

    @Override
    public void begin(long length, Bytes out) {
        out.add(FRAME_HEADER, 0, FRAME_HEADER.length);
    }

    @Override
    public void add(Bytes part, Bytes out) {
        addBlocks(part, null, out);
    }

    @Override
    public void addEvents(Bytes packet, Bytes out) {
        if (events == null && !high) {
            events = new EventBlocks();
        }
        addBlocks(packet, events, out);
    }

    @Override
    public void end(Bytes out) {
        out.addInt(0);
    }

    private void addBlocks(Bytes part, @Nullable EventBlocks quick, Bytes out) {
        for (int start = 0; start < part.length(); start += BLOCK) {
            addBlock(part.array(), start, Math.min(BLOCK, part.length() - start), quick, out);
        }
    }

    private void addBlock(byte[] content, int start, int length, @Nullable EventBlocks quick, Bytes out) {
        int room = compressor.maxCompressedLength(length);
        out.reserve(Integer.BYTES + room);
        int at = out.length() + Integer.BYTES;
        int packed = quick != null && EventBlocks.suits(content, start, length)
                ? quick.compress(content, start, length, out.array(), at)
                : compressor.compress(content, start, length, out.array(), at, room);
        if (packed < length) {
            out.addInt(packed);
            out.setLength(out.length() + packed);
        } else {
            out.addInt(length | Lz4FrameDecoder.STORED);
            out.add(content, start, length);
        }
    }
}
