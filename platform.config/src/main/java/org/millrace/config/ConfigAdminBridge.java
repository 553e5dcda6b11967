package org.millrace.config;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.millrace.api.control.InstanceSpec;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the factory configurations {@code millrace.TYPE~NAME} and the graph alike, in both directions. It listens
 * synchronously, so a change has been checked and stored by the time the writer's {@code update} returns.
 */
public final class ConfigAdminBridge implements AutoCloseable {
    static final String PREFIX = "millrace.";

    private static final Logger LOG = LoggerFactory.getLogger(ConfigAdminBridge.class);

    private final ConfigurationAdmin admin;
    private final Graph graph;
    private final Map<String, Long> publishedChangeCounts = new ConcurrentHashMap<>();
    private volatile @Nullable Thread publisher;
    private @Nullable ServiceRegistration<?> registration;

    /** Where changes that others make in Configuration Admin go. */
    public interface Graph {
        /** Runs an action while no other change is being made. */
        void exclusively(Runnable action);

        void put(InstanceSpec spec);

        /** Tells that an instance's configuration makes no sense. */
        void refuse(String name, String type, String reason);

        void delete(String name, String type);
    }

    public ConfigAdminBridge(ConfigurationAdmin admin, Graph graph) {
        this.admin = admin;
        this.graph = graph;
    }

    /** Starts to listen, and takes up the configurations that are already there. */
    public void open(BundleContext context) {
        SynchronousConfigurationListener listener = this::changed;
        registration = context.registerService(SynchronousConfigurationListener.class, listener, null);
        graph.exclusively(() -> find("(service.factoryPid=" + PREFIX + "*)")
                .forEach(found -> takeUp(found.getFactoryPid(), found.getPid())));
    }

    /** Writes an instance's configuration. Only inside {@link Graph#exclusively}. */
    public void publish(InstanceSpec spec) {
        publisher = Thread.currentThread();
        try {
            Configuration configuration = admin.getFactoryConfiguration(PREFIX + spec.type(), spec.name(), "?");
            // Only the count right after ours: a higher one is that of somebody who wrote at the same time.
            long ours = configuration.getChangeCount() + 1;
            configuration.update(FrameworkUtil.asDictionary(InstanceProperties.flatten(spec)));
            publishedChangeCounts.put(configuration.getPid(), ours);
        } catch (IOException | IllegalStateException | IllegalArgumentException failure) {
            LOG.warn("{}: Configuration Admin did not take its settings: {}", spec.name(), failure.toString());
        } finally {
            publisher = null;
        }
    }

    /** Deletes an instance's configuration. Only inside {@link Graph#exclusively}. */
    public void retract(String name, String type) {
        publisher = Thread.currentThread();
        try {
            String pid = PREFIX + type + "~" + name;
            publishedChangeCounts.remove(pid);
            for (Configuration configuration : withPid(pid)) {
                configuration.delete();
            }
        } catch (IOException | IllegalStateException failure) {
            LOG.warn("{}: Configuration Admin did not delete its settings: {}", name, failure.toString());
        } finally {
            publisher = null;
        }
    }

    @Override
    public void close() {
        if (registration != null) {
            registration.unregister();
        }
    }

    private void changed(ConfigurationEvent event) {
        String factoryPid = event.getFactoryPid();
        if (factoryPid != null
                && factoryPid.startsWith(PREFIX)
                && !Thread.currentThread().equals(publisher)) {
            graph.exclusively(() -> takeUp(factoryPid, event.getPid()));
        }
    }

    private void takeUp(String factoryPid, String pid) {
        String type = factoryPid.substring(PREFIX.length());
        if (!pid.startsWith(factoryPid + "~")) {
            LOG.warn("{} is ignored: an instance needs a name, as in {}~NAME", pid, factoryPid);
            return;
        }
        String name = pid.substring(factoryPid.length() + 1);
        List<Configuration> found = withPid(pid);
        if (found.isEmpty()) {
            publishedChangeCounts.remove(pid);
            graph.delete(name, type);
        } else if (!Objects.equals(publishedChangeCounts.get(pid), found.get(0).getChangeCount())) {
            InstanceSpec spec;
            try {
                Map<String, Object> flat =
                        new TreeMap<>(FrameworkUtil.asMap(found.get(0).getProperties()));
                spec = InstanceProperties.unflatten(name, type, flat);
            } catch (IllegalArgumentException malformed) {
                graph.refuse(name, type, String.valueOf(malformed.getMessage()));
                return;
            }
            graph.put(spec);
        }
    }

    private List<Configuration> withPid(String pid) {
        return find("(service.pid=" + pid.replaceAll("[\\\\*()]", "\\\\$0") + ")");
    }

    private List<Configuration> find(String filter) {
        try {
            Configuration[] found = admin.listConfigurations(filter);
            return found == null ? List.of() : List.of(found);
        } catch (IOException | InvalidSyntaxException failure) {
            throw new IllegalStateException("cannot list the configurations " + filter, failure);
        }
    }
}
