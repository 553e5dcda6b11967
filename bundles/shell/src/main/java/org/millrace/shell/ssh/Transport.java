package org.millrace.shell.ssh;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.sshd.common.BaseBuilder;
import org.apache.sshd.common.PropertyResolver;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.cipher.BuiltinCiphers;
import org.apache.sshd.common.compression.BuiltinCompressions;
import org.apache.sshd.common.io.IoSession;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.kex.DHFactory;
import org.apache.sshd.common.mac.BuiltinMacs;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;

/** What both ends of a connection agree on. The lists are short because each entry costs time to load. */
final class Transport {
    static final List<DHFactory> KEY_EXCHANGES = List.of(BuiltinDHFactories.ecdhp256);

    private Transport() {}

    static void choose(BaseBuilder<?, ?> builder) {
        builder.cipherFactories(List.of(BuiltinCiphers.aes128gcm, BuiltinCiphers.aes128ctr))
                .macFactories(List.of(BuiltinMacs.hmacsha256etm, BuiltinMacs.hmacsha256))
                .signatureFactories(List.of(BuiltinSignatures.nistp256))
                .compressionFactories(List.of(BuiltinCompressions.none))
                .forwardingFilter(RejectAllForwardingFilter.INSTANCE);
    }

    /** A connection that drops is no cause for the warning that SSHD would log. */
    static boolean closeIfDropped(IoSession connection, Throwable cause) {
        boolean dropped = cause instanceof IOException && !(cause instanceof SshException);
        if (dropped) {
            connection.close(true);
        }
        return dropped;
    }

    /** A shell may be left open for days, and each key press must travel at once. */
    static void configure(PropertyResolver end) {
        CoreModuleProperties.IDLE_TIMEOUT.set(end, Duration.ZERO);
        CoreModuleProperties.NIO2_READ_TIMEOUT.set(end, Duration.ZERO);
        // After its 30 s, a script behind a slow command or output into a pager would be cut off. Zero is refused.
        CoreModuleProperties.WAIT_FOR_SPACE_TIMEOUT.set(end, Duration.ofDays(365));
        CoreModuleProperties.TCP_NODELAY.set(end, true);
    }
}
