package org.millrace.cli.batch;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Finds the launcher's cluster. */
final class Clusters {
    private Clusters() {}

    /** The cluster that this process is the driver of, if any. */
    static Optional<Cluster> find(BundleContext context) {
        try {
            return context.getServiceReferences(Object.class, "(millrace.cluster=*)").stream()
                    .findFirst()
                    .map(reference -> new LocalFirst(adapt(context.getService(reference))));
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static Cluster adapt(Object target) {
        return (Cluster) Proxy.newProxyInstance(
                Cluster.class.getClassLoader(), new Class<?>[] {Cluster.class}, (proxy, method, arguments) -> {
                    try {
                        return target.getClass()
                                .getMethod(method.getName(), method.getParameterTypes())
                                .invoke(target, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw Objects.requireNonNullElse(thrown.getCause(), thrown);
                    }
                });
    }
}
