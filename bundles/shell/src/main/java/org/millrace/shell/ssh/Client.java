package org.millrace.shell.ssh;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.PublicKey;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.channel.ClientChannel;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.client.session.SessionFactory;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.io.IoSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.util.io.output.NoCloseOutputStream;
import org.apache.sshd.core.CoreModuleProperties;

/** A connection to the server of a home, joined to this process's standard streams. */
final class Client implements AutoCloseable {
    private static final int BROKEN_PIPE = 141;
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private final SshClient client;
    private final ClientSession session;
    private final Map<String, String> environment =
            Map.of(SshFolder.WORKING_DIRECTORY, Path.of("").toAbsolutePath().toString());

    private Client(SshClient client, ClientSession session) {
        this.client = client;
        this.session = session;
    }

    static Client connect(Path home) throws IOException {
        IOException noServer = new IOException("no server is running on " + home
                + "; start one with millrace serve, and the same --home if you gave one");
        if (!Files.isDirectory(home)) {
            throw noServer;
        }
        SshFolder folder = new SshFolder(home);
        int port = folder.port().orElseThrow(() -> noServer);
        SshClient client =
                start(Keys.read(folder.clientKey()), Keys.read(folder.hostKey()).getPublic());
        try {
            ClientSession session = client.connect(SshFolder.NAME, SshFolder.HOST, port)
                    .verify(LIMIT)
                    .getSession();
            session.auth().verify(LIMIT);
            return new Client(client, session);
        } catch (IOException failure) {
            client.stop();
            throw failure.getCause() instanceof ConnectException
                    ? noServer
                    : new IOException(
                            "cannot reach the server of %s on port %d: %s".formatted(home, port, failure.getMessage()),
                            failure);
        }
    }

    /** Runs commands and returns their exit status. */
    int execute(String commands) throws IOException {
        ClientChannel channel = session.createExecChannel(commands, null, environment);
        open(channel);
        return awaitExit(channel);
    }

    /** Works from the terminal, if there is one, else from standard input. */
    int attach() throws IOException {
        ChannelShell channel = session.createShellChannel(null, environment);
        try (LocalTerminal terminal = LocalTerminal.open()) {
            channel.setUsePty(terminal != null);
            if (terminal != null) {
                terminal.join(channel);
            }
            open(channel);
            Thread pump = new Thread(() -> forward(System.in, channel.getInvertedIn()), "millrace-input");
            pump.setDaemon(true);
            pump.start();
            return awaitExit(channel);
        }
    }

    @Override
    public void close() {
        client.stop();
    }

    private static SshClient start(KeyPair identity, PublicKey server) {
        ClientBuilder builder = ClientBuilder.builder()
                .keyExchangeFactories(Transport.KEY_EXCHANGES.stream()
                        .map(ClientBuilder.DH2KEX)
                        .toList())
                .hostConfigEntryResolver(HostConfigEntryResolver.EMPTY)
                .serverKeyVerifier((session, address, key) -> KeyUtils.compareKeys(server, key));
        Transport.choose(builder);
        SshClient client = builder.build();
        Transport.configure(client);
        CoreModuleProperties.NIO_WORKERS.set(client, 1);
        client.setUserAuthFactories(List.of(UserAuthPublicKeyFactory.INSTANCE));
        client.setKeyIdentityProvider(KeyIdentityProvider.wrapKeyPairs(identity));
        client.setSessionFactory(new SessionFactory(client) {
            @Override
            public void exceptionCaught(IoSession connection, Throwable cause) throws Exception {
                if (!Transport.closeIfDropped(connection, cause)) {
                    super.exceptionCaught(connection, cause);
                }
            }
        });
        client.start();
        return client;
    }

    private static void open(ClientChannel channel) throws IOException {
        channel.setOut(new NoCloseOutputStream(System.out) {
            @Override
            public void flush() {
                // Nobody reads on, as after "| head".
                if (System.out.checkError()) {
                    channel.close(true);
                }
            }
        });
        channel.setErr(new NoCloseOutputStream(System.err));
        channel.open().verify(LIMIT);
    }

    private static void forward(InputStream in, OutputStream server) {
        byte[] buffer = new byte[8192];
        try (server) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                server.write(buffer, 0, count);
                server.flush();
            }
        } catch (IOException ended) {
            // The shell has ended first, and its exit status says why.
        }
    }

    private static int awaitExit(ClientChannel channel) throws IOException {
        CountDownLatch closed = new CountDownLatch(1);
        channel.addCloseFutureListener(future -> closed.countDown());
        try {
            closed.await();
        } catch (InterruptedException interrupted) {
            throw new IOException("interrupted; a change that had begun is still made", interrupted);
        }
        Integer status = channel.getExitStatus();
        if (status == null && System.out.checkError()) {
            return BROKEN_PIPE;
        }
        if (status == null) {
            throw new IOException("the connection to the server was lost");
        }
        return status;
    }
}
