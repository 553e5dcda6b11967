package org.millrace.itests.fuzz;

import static org.millrace.itests.fuzz.Components.make;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.millrace.api.control.GraphFormat;
import org.millrace.api.control.Pipeline;
import org.millrace.api.control.RefusedException;
import org.millrace.api.file.FileFormat;
import org.millrace.api.file.PacketReader;
import org.millrace.vision.internal.DatagramDecoder;
import org.millrace.vision.internal.StreamDecoder;
import org.millrace.vision.internal.WireCodecs;
import org.slf4j.helpers.NOPLogger;

/**
 * Jazzer's target. An input's first byte chooses the parser, which must give a result or refuse with an
 * {@link IOException} or a {@link RefusedException}. The bundles are on the class path, not in a framework.
 */
public final class Parsers {
    /** What the first byte stands for. */
    enum Kind {
        FILE,
        CONNECTION,
        DATAGRAMS,
        SCRIPT,
        SET_UP,
        GRAPH
    }

    private static final List<String> NAMES = List.of("in.dat", "in.bin", "in.csv", "in.aedat");
    private static final List<FileFormat> FORMATS = new ArrayList<>();
    private static Path scratch;
    private static WireCodecs codecs;
    private static GraphFormat setUps;
    private static GraphFormat graphs;

    private Parsers() {}

    /** Takes the folder of the bundles, a scratch folder, and the corpus, to which it adds network streams. */
    public static void fuzzerInitialize(String[] arguments) throws Exception {
        scratch = Path.of(arguments[1]);
        Components components = new Components(arguments[0]);
        Pipeline types = components.cameraTypes();
        for (String name : components.named("Format", "vision.formats", "falaise.files")) {
            FORMATS.add((FileFormat) make(name));
        }
        codecs = (WireCodecs) make("org.millrace.vision.formats.wire.AedatCodecs");
        setUps = (GraphFormat) make("org.millrace.vision.setups.SetupFormat", types);
        graphs = (GraphFormat) make("org.millrace.cli.yaml.YamlGraphFormat", types);
        Seeds.addStreams(codecs, Path.of(arguments[2]));
    }

    public static void fuzzerTestOneInput(byte[] input) throws Throwable {
        if (input.length < 2) {
            return;
        }
        int choice = Byte.toUnsignedInt(input[0]);
        byte[] data = Arrays.copyOfRange(input, 1, input.length);
        String text = new String(data, StandardCharsets.UTF_8);
        try {
            switch (Kind.values()[choice % Kind.values().length]) {
                case FILE -> readFile(save(NAMES.get(choice >> 6), data), data);
                case CONNECTION -> readConnection(data);
                case DATAGRAMS -> readDatagrams(data);
                case SCRIPT -> readScript(save("in.conf", data));
                case SET_UP -> setUps.read(scratch.resolve("in.xml"), text);
                case GRAPH -> graphs.read(scratch.resolve("in.yaml"), text);
            }
        } catch (IOException | RefusedException refusal) {
            if (refusal.getMessage() == null || refusal.getMessage().isBlank()) {
                throw new AssertionError("a refusal gives no cause", refusal);
            }
        }
    }

    /** A file system may wait for the disk when a file is written over. */
    private static Path save(String name, byte[] data) throws IOException {
        Files.deleteIfExists(scratch.resolve(name));
        return Files.write(scratch.resolve(name), data);
    }

    private static void readFile(Path file, byte[] data) throws Exception {
        byte[] head = Arrays.copyOf(data, Math.min(data.length, 4096));
        for (FileFormat format : FORMATS) {
            if (format.recognises(head) || format.resembles(file, head)) {
                try (PacketReader reader = format.open(file, Map.of(), NOPLogger.NOP_LOGGER)) {
                    for (int stream = reader.next(); stream != PacketReader.END; stream = reader.next()) {
                        reader.read(reader.streams()
                                .get(stream)
                                .type()
                                .getConstructor()
                                .newInstance());
                    }
                }
            }
        }
    }

    private static void readConnection(byte[] data) throws IOException {
        ReadableByteChannel channel = Channels.newChannel(new ByteArrayInputStream(data));
        try (StreamDecoder decoder = codecs.decoder()) {
            while (decoder.next() != null || decoder.readFrom(channel) > 0) {
                decoder.skipped();
            }
        }
    }

    /** The input goes as two datagrams, which part where its last byte says. */
    private static void readDatagrams(byte[] data) throws IOException {
        int cut = data.length - Byte.toUnsignedInt(data[data.length - 1]) % data.length;
        try (DatagramDecoder decoder = codecs.datagramDecoder()) {
            for (ByteBuffer datagram :
                    List.of(ByteBuffer.wrap(data, 0, cut), ByteBuffer.wrap(data, cut, data.length - cut))) {
                decoder.add(datagram.slice());
                while (decoder.next() != null) {
                    decoder.skipped();
                }
            }
        }
    }

    /** Every path leads to the script itself, so that it includes nothing else and can include itself. */
    private static void readScript(Path file) throws Throwable {
        Function<String, Path> paths = text -> file;
        Consumer<String> warnings = warning -> {};
        Object parser = make("org.millrace.falaise.syntax.Parser", paths, warnings);
        try {
            parser.getClass().getMethod("anyKind", Path.class).invoke(parser, file);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        }
    }
}
