package org.millrace.falaise.script;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.millrace.api.control.Deployer;
import org.millrace.api.control.RefusedException;
import org.millrace.api.internal.CodeLoader;
import org.millrace.record.PropertySet;
import org.millrace.record.RecordException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.slf4j.LoggerFactory;

/** Loads the jars and source files that a script's {@code flreconstruct.plugins} names. */
final class Plugins {
    /** Falaise's own plugins. Their modules, where Millrace has them, are in the distribution's bundles. */
    private static final Pattern STANDARD = Pattern.compile("Things2Root|TrackFit|GammaTracking|Falaise_(CAT|TrackFit"
            + "|MockTrackerClusterizer|ChargedParticleTracking|VisuToy|GammaClustering|GammaTracking)");

    private final BundleContext context;
    private final Locations locations;
    private final PropertySet keys;

    Plugins(BundleContext context, Locations locations, PropertySet keys) {
        this.context = context;
        this.locations = locations;
        this.keys = keys;
    }

    /** Installs all before it starts any, so that their order does not matter. */
    void load() throws StartException {
        // A cluster's worker has been sent the bundles, and may not have the folders that the script names.
        if (context.getProperty("millrace.shipped") != null) {
            return;
        }
        Map<String, CodeLoader.Installed> installed = new LinkedHashMap<>();
        for (String name : keys.getStrings("plugins", List.of())) {
            LoggerFactory.getLogger(Plugins.class).info("Automatic loading of library '{}'...", name);
            Optional<Path> jar = find(name);
            if (jar.isPresent() && !deployed(name, jar.get())) {
                installed.put(name, install(name, jar.get()));
            }
        }
        for (Map.Entry<String, CodeLoader.Installed> plugin : installed.entrySet()) {
            start(plugin.getKey(), plugin.getValue());
        }
    }

    private Optional<Path> find(String name) throws StartException {
        boolean standard = STANDARD.matcher(name).matches();
        try {
            Path jar = jarOf(name);
            Path source = jar.resolveSibling(String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", ".java"));
            if (!Files.exists(jar) && Files.isRegularFile(source)) {
                return Optional.of(source);
            }
            if (Files.isRegularFile(jar)) {
                return Optional.of(jar);
            }
            Path library = jar.resolveSibling("lib" + name + ".so");
            throw Locations.invalid(jar + ": no such file"
                    + (Files.exists(library) ? "; " + library + " is C++, and plugins here are Java bundles" : "")
                    + (keys.has(name + ".directory") ? "" : "; give its folder as " + name + ".directory"));
        } catch (RecordException absent) {
            if (standard) {
                return Optional.empty();
            }
            throw refusal(name, absent.getMessage());
        }
    }

    private Path jarOf(String name) {
        Path named = keys.has(name + ".full_path")
                ? locations.expand(keys.getText(name + ".full_path"))
                : locations
                        .expand(keys.getText(name + ".directory", "@falaise.plugins:"))
                        .resolve(keys.getText(name + ".filename", name + ".jar"));
        String file = String.valueOf(named.getFileName());
        return named.resolveSibling(file.replaceFirst("^(?:lib)?(.+)\\.(?:so|dylib)$", "$1.jar"));
    }

    /** A server keeps the plugin, so that it is there after a restart and can be swapped. */
    private boolean deployed(String name, Path jar) throws StartException {
        ServiceReference<Deployer> server = context.getServiceReference(Deployer.class);
        if (server == null) {
            return false;
        }
        try {
            context.getService(server).deploy(jar.toAbsolutePath());
            return true;
        } catch (RefusedException refused) {
            throw refusal(name, String.valueOf(refused.getMessage()));
        } finally {
            context.ungetService(server);
        }
    }

    private CodeLoader.Installed install(String name, Path file) throws StartException {
        try {
            return context.getService(context.getServiceReference(CodeLoader.class))
                    .install(file, List.of());
        } catch (RefusedException refused) {
            throw refusal(name, String.valueOf(refused.getMessage()));
        }
    }

    private void start(String name, CodeLoader.Installed plugin) throws StartException {
        try {
            plugin.start();
        } catch (RefusedException refused) {
            throw refusal(name, String.valueOf(refused.getMessage()));
        }
    }

    private StartException refusal(String name, String cause) {
        return StartException.at(keys.get("plugins").origin(), "the plugin '" + name + "' cannot be loaded: " + cause);
    }
}
