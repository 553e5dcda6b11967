package org.millrace.vision.formats.aedat4;

import java.nio.ByteBuffer;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4SafeDecompressor;
import net.jpountz.xxhash.XXHashFactory;
import org.millrace.vision.formats.io.Bytes;
import org.millrace.vision.formats.io.DamageException;

/** Decodes LZ4 frames, also those with linked blocks, which DV writes and lz4-java's own frame reader refuses. */
final class Lz4FrameDecoder {
    /** The bit of a block's length that marks it as not compressed. */
    static final int STORED = 1 << 31;

    private static final int MAGIC = 0x184D2204;
    private static final int VERSION_BITS = 0xC0;
    private static final int VERSION = 0x40;
    private static final int INDEPENDENT = 0x20;
    private static final int BLOCK_CHECKSUMS = 0x10;
    private static final int CONTENT_SIZE = 0x08;
    private static final int CONTENT_CHECKSUM = 0x04;
    private static final int DICTIONARY = 0x01;
    private static final int RESERVED = 0x02;
    private static final int RESERVED_OF_SIZE = 0x8F;
    private static final int WINDOW = 65_535;
    private static final int LONG_RUN = 15;

    private final LZ4SafeDecompressor blocks;
    private final Bytes content = new Bytes();
    private final Bytes joined = new Bytes();

    Lz4FrameDecoder(LZ4SafeDecompressor blocks) {
        this.blocks = blocks;
    }

    Bytes decode(Bytes body) throws DamageException {
        content.setLength(0);
        try {
            decodeFrame(body);
        } catch (LZ4Exception | IndexOutOfBoundsException malformed) {
            throw new DamageException("a packet's LZ4 data is corrupt");
        }
        return content;
    }

    private void decodeFrame(Bytes body) throws DamageException {
        ByteBuffer in = body.view();
        int flags = in.get(4);
        int sizeCode = (in.get(5) >> 4) & 7;
        if (in.getInt(0) != MAGIC || (flags & VERSION_BITS) != VERSION || sizeCode < 4) {
            throw new DamageException("a packet does not start with an LZ4 frame header");
        }
        if ((flags & DICTIONARY) != 0) {
            throw new DamageException("a packet's LZ4 frame needs a dictionary, which AEDAT 4 does not have");
        }
        if ((flags & RESERVED) != 0 || (in.get(5) & RESERVED_OF_SIZE) != 0) {
            throw new DamageException("a packet's LZ4 frame has reserved bits set");
        }
        int maxBlock = 1 << (8 + 2 * sizeCode);
        int at = (flags & CONTENT_SIZE) != 0 ? 15 : 7;
        for (int word = in.getInt(at); word != 0; word = in.getInt(at)) {
            at += Integer.BYTES;
            int length = word & ~STORED;
            if (length > Math.min(maxBlock, in.limit() - at)) {
                throw new DamageException("an LZ4 block is longer than it can be");
            }
            if ((word & STORED) != 0) {
                content.add(body.array(), at, length);
            } else {
                decodeBlock(body, at, length, maxBlock, (flags & INDEPENDENT) == 0);
            }
            Codec.checkSize(content.length());
            if ((flags & BLOCK_CHECKSUMS) != 0) {
                verify(body.array(), at, length, in.getInt(at + length));
                at += Integer.BYTES;
            }
            at += length;
        }
        if ((flags & CONTENT_CHECKSUM) != 0) {
            verify(content.array(), 0, content.length(), in.getInt(at + Integer.BYTES));
        }
    }

    private void decodeBlock(Bytes body, int at, int length, int maxBlock, boolean linked) throws DamageException {
        content.reserve(maxBlock);
        int history = linked ? Math.min(content.length(), WINDOW) : 0;
        int start = content.length() - history;
        int decoded;
        if (history == 0) {
            decoded = blocks.decompress(body.array(), at, length, content.array(), start, maxBlock);
        } else {
            joinWithHistory(body, at, at + length, history);
            decoded = blocks.decompress(joined.array(), 0, joined.length(), content.array(), start, history + maxBlock);
        }
        content.setLength(start + decoded);
    }

    /**
     * The library decodes only blocks that stand alone. A linked block becomes one when the content that it may refer
     * to is put in front of its first literals; decoding then writes that content over itself.
     */
    private void joinWithHistory(Bytes body, int start, int end, int history) throws DamageException {
        int at = start;
        int token = body.view().get(at++) & 0xFF;
        int literals = token >>> 4;
        for (boolean more = literals == LONG_RUN; more && at < end; at++) {
            int part = body.view().get(at) & 0xFF;
            literals += part;
            more = part == 0xFF;
        }
        if (literals > end - at) {
            throw new DamageException("a packet's LZ4 data is corrupt");
        }
        joined.setLength(2 + (literals + history) / 0xFF);
        joined.setLength(EventBlocks.putToken(literals + history, token & 0x0F, joined.array(), 0));
        joined.add(content.array(), content.length() - history, history);
        joined.add(body.array(), at, end - at);
    }

    private static void verify(byte[] bytes, int start, int length, int checksum) throws DamageException {
        if (XXHashFactory.safeInstance().hash32().hash(bytes, start, length, 0) != checksum) {
            throw new DamageException("a packet's LZ4 checksum is wrong");
        }
    }
}
