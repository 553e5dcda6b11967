package org.millrace.vision.formats.aedat4;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE;
import net.jpountz.lz4.LZ4FrameOutputStream.FLG.Bits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.millrace.vision.formats.io.Bytes;
import org.millrace.vision.formats.io.DamageException;

@ParameterizedClass
@ValueSource(booleans = {true, false})
class Lz4CodecTest {
    private static final String ENDING = "0123456789ab";

    private final Codec codec;

    Lz4CodecTest(boolean useNative) {
        codec = useNative ? Lz4Codec.create(false) : new Lz4Codec(LZ4Factory.safeInstance(), false);
    }

    @Test
    void aLinkedBlockReachesBackAsFarAsTheFormatAllows() throws DamageException {
        for (int history : new int[] {8, 13, 14, 15, 268, 269, 270, 65_534, 65_535, 65_536}) {
            byte[] earlier = randomBytes(history, 256);
            int distance = Math.min(history + 1, 65_535);

            byte[] content = decode(linkedFrame(earlier, distance));

            int source = history + 1 - distance;
            assertThat(content).hasSize(history + 1 + 8 + ENDING.length()).startsWith(earlier);
            assertThat(new String(content, history, 21, US_ASCII))
                    .isEqualTo("!" + new String(earlier, source, 8, US_ASCII) + ENDING);
        }
    }

    @Test
    void aMatchFromBeforeTheStartIsDamage() {
        assertThatThrownBy(() -> decode(linkedFrame(new byte[20], 22))).isInstanceOf(DamageException.class);
    }

    @Test
    void theLibrarysFrameReaderReadsOurs() throws IOException {
        for (int alphabet : new int[] {2, 256}) {
            byte[] content = randomBytes(200_000, alphabet);
            Bytes body = new Bytes();
            codec.begin(content.length, body);
            codec.add(bytes(content), body);
            codec.end(body);

            assertThat(new LZ4FrameInputStream(new ByteArrayInputStream(body.array(), 0, body.length())))
                    .hasBinaryContent(content);
        }
    }

    @Test
    void theLibraryReadsEventsOfAnyNumberAndContent() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            int count = round < 150 ? round : 4000 + random.nextInt(5000);
            byte[] content = events(count, 1L << random.nextInt(45), 1 << random.nextInt(16), random);
            for (int damage = random.nextInt(3) * count / 4; damage > 0; damage--) {
                content[random.nextInt(content.length)] = (byte) random.nextInt();
            }
            assertReadBack(Arrays.copyOf(content, content.length + random.nextInt(16)));
        }
        assertReadBack(randomBytes(200_000, 256));
        assertReadBack(randomBytes(200_000, 2));
    }

    @Test
    void eventsTakeLittleMoreRoomThanTheLibraryGivesThem() throws IOException {
        Random random = new Random(4);
        byte[] apart = events(50_000, 20, 320, random);
        byte[] together = events(50_000, 1, 320, random);
        assertThat(EventBlocks.suits(apart, 0, 1 << 16)).isTrue();
        for (byte[] content : List.of(apart, together)) {
            Bytes general = new Bytes();
            codec.encode(StreamKind.FRME, bytes(content), general);
            assertThat(assertReadBack(content)).isLessThan((int) (general.length() * 1.03));
        }
    }

    @Test
    void aFrameWithUnknownFeaturesIsRefusedByName() {
        Map<String, String> causes =
                Map.of("6140", "dictionary", "6240", "reserved", "60C0", "reserved", "6041", "reserved");
        causes.forEach((descriptor, cause) -> assertThatThrownBy(
                        () -> decode(HexFormat.of().parseHex("04224D18" + descriptor + "8200000000")))
                .hasMessageContaining(cause));
    }

    @Test
    void sizeAndChecksumsOfOtherWritersAreUnderstood() throws IOException, DamageException {
        byte[] content = randomBytes(300_000, 3);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Bits[] all = {Bits.BLOCK_INDEPENDENCE, Bits.BLOCK_CHECKSUM, Bits.CONTENT_CHECKSUM, Bits.CONTENT_SIZE};
        try (LZ4FrameOutputStream frame = new LZ4FrameOutputStream(out, BLOCKSIZE.SIZE_256KB, content.length, all)) {
            frame.write(content);
        }
        byte[] body = out.toByteArray();

        assertThat(decode(body)).isEqualTo(content);
        body[body.length - 1]++;
        assertThatThrownBy(() -> decode(body)).hasMessageContaining("checksum");
    }

    /** Returns the length of the frame. */
    private int assertReadBack(byte[] events) throws IOException {
        Bytes body = new Bytes();
        codec.encode(StreamKind.EVTS, bytes(events), body);
        assertThat(new LZ4FrameInputStream(new ByteArrayInputStream(body.array(), 0, body.length())).readAllBytes())
                .isEqualTo(events);
        return body.length();
    }

    private static byte[] events(int count, long steps, int side, Random random) {
        ByteBuffer out = ByteBuffer.allocate(16 * count).order(ByteOrder.LITTLE_ENDIAN);
        long time = 1_600_000_000_000_000L;
        for (int i = 0; i < count; i++) {
            time += random.nextLong(steps);
            out.putLong(time).putShort((short) random.nextInt(side)).putShort((short) random.nextInt(side));
            out.putInt(random.nextInt(2));
        }
        return out.array();
    }

    /** A stored block, then one with the literal "!", a match of 8 bytes and twelve last literals. */
    private static byte[] linkedFrame(byte[] earlier, int distance) {
        Bytes frame = bytes(HexFormat.of().parseHex("04224D184040C0"));
        frame.addInt(earlier.length | Lz4FrameDecoder.STORED);
        frame.add(earlier, 0, earlier.length);
        frame.addInt(5 + ENDING.length());
        frame.add(new byte[] {0x14, '!', (byte) distance, (byte) (distance >> 8), (byte) 0xC0}, 0, 5);
        frame.add(ENDING.getBytes(US_ASCII), 0, ENDING.length());
        frame.addInt(0);
        return Arrays.copyOf(frame.array(), frame.length());
    }

    private byte[] decode(byte[] body) throws DamageException {
        Bytes content = codec.decode(bytes(body));
        return Arrays.copyOf(content.array(), content.length());
    }

    private static Bytes bytes(byte[] content) {
        Bytes bytes = new Bytes();
        bytes.add(content, 0, content.length);
        return bytes;
    }

    private static byte[] randomBytes(int count, int alphabet) {
        Random random = new Random(count);
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) random.nextInt(alphabet);
        }
        return bytes;
    }
}
