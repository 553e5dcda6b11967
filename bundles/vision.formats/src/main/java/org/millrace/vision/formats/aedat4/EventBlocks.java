package org.millrace.vision.formats.aedat4;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Makes LZ4 blocks of events without searching for matches, about three times as fast as the library and nearly as
 * small. An event is two words, its time and its address. Each becomes one sequence: its low bytes as literals, and the
 * rest from an earlier word. For a time that is the time before, and for an address the last of its row and polarity.
 * Other content comes out right too, only larger.
 */
final class EventBlocks {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int EVENT = PacketDecoder.EVENT_BYTES;
    private static final int WORD = Long.BYTES;
    private static final int MIN_MATCH = 4;
    private static final int MOST_LITERALS = WORD - MIN_MATCH;
    private static final int LONG_RUN = 15;
    private static final int ROW_BITS = 12;
    private static final int ROWS = 1 << ROW_BITS;
    private static final int GOLDEN_RATIO = 0x9E3779B1;
    private static final int SAMPLES = 64;

    /** For OFF and then for ON, and by the hash of a row: where in the block its last address is. */
    private final char[] lastOfRow = new char[2 * ROWS];

    /** Where the bytes begin that are in no sequence yet. */
    private int pending;

    /** Whether most times differ from the one before. Where they do not, the library finds longer matches. */
    static boolean suits(byte[] content, int start, int length) {
        int step = (length / EVENT - 1) / SAMPLES * EVENT;
        int repeats = 0;
        for (int i = 1; i <= SAMPLES && step > 0; i++) {
            int at = start + i * step;
            repeats += word(content, at) == word(content, at - EVENT) ? 1 : 0;
        }
        return step > 0 && repeats < SAMPLES / 2;
    }

    /**
     * Writes the block of at most 64 KiB of content, and returns its length. {@code out} needs the room that the
     * library asks for.
     */
    int compress(byte[] content, int start, int length, byte[] out, int outStart) {
        Arrays.fill(lastOfRow, (char) 0);
        pending = start;
        int end = outStart;
        // The format wants the last 12 bytes free of matches.
        for (int at = start + EVENT; at <= start + length - 2 * EVENT; at += EVENT) {
            end = addEvent(content, start, at, out, end);
        }
        return addLiterals(content, start + length, 0, out, end) - outStart;
    }

    private int addEvent(byte[] content, int start, int at, byte[] out, int end) {
        long time = word(content, at);
        long address = word(content, at + WORD);
        int polarity = (int) (address >>> Integer.SIZE & 1) * ROWS;
        int hash = ((int) address >>> Byte.SIZE) * GOLDEN_RATIO;
        int row = polarity | hash >>> (Integer.SIZE - ROW_BITS);
        int earlier = start + lastOfRow[row];
        char here = (char) (at + WORD - start);
        lastOfRow[row] = here;

        int ofTime = differing(time, word(content, at - EVENT));
        int ofAddress = differing(address, word(content, earlier));
        int distance = at + WORD - earlier;
        if (pending == at && Math.max(ofTime, ofAddress) <= MOST_LITERALS) {
            pending = at + EVENT;
            return addShort(address, ofAddress, distance, out, addShort(time, ofTime, EVENT, out, end));
        }
        if (earlier == start) {
            // The first of its polarity stands in for the rows that have not come yet.
            Arrays.fill(lastOfRow, polarity, polarity + ROWS, here);
        }
        return addAny(content, at + WORD, ofAddress, distance, out, addAny(content, at, ofTime, EVENT, out, end));
    }

    /** Writes more than the sequence, to need no loop; what follows overwrites the surplus. */
    private static int addShort(long word, int literals, int distance, byte[] out, int end) {
        WORDS.set(out, end, word << Byte.SIZE | literals << 4 | (MOST_LITERALS - literals));
        SHORTS.set(out, end + 1 + literals, (short) distance);
        return end + 1 + literals + Short.BYTES;
    }

    /** A word with too short a match stays pending. */
    private int addAny(byte[] content, int at, int literals, int distance, byte[] out, int end) {
        if (literals > MOST_LITERALS) {
            return end;
        }
        int next = addLiterals(content, at + literals, MOST_LITERALS - literals, out, end);
        SHORTS.set(out, next, (short) distance);
        pending = at + WORD;
        return next + Short.BYTES;
    }

    private int addLiterals(byte[] content, int upTo, int matchBits, byte[] out, int end) {
        int count = upTo - pending;
        int next = putToken(count, matchBits, out, end);
        System.arraycopy(content, pending, out, next, count);
        return next + count;
    }

    /** Writes a sequence's token and the rest of its number of literals, and returns where those go. */
    static int putToken(int literals, int matchBits, byte[] out, int at) {
        int next = at;
        out[next++] = (byte) (Math.min(literals, LONG_RUN) << 4 | matchBits);
        for (int rest = literals - LONG_RUN; rest >= 0; rest -= 0xFF) {
            out[next++] = (byte) Math.min(rest, 0xFF);
        }
        return next;
    }

    /** The number of low bytes above which two words are equal. */
    private static int differing(long one, long other) {
        return (Long.SIZE + 7 - Long.numberOfLeadingZeros(one ^ other)) >>> 3;
    }

    private static long word(byte[] content, int at) {
        return (long) WORDS.get(content, at);
    }
}
