package org.millrace.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.millrace.api.OptionSpec;
import org.millrace.api.OptionType;
import org.millrace.api.control.InstanceSpec;
import org.millrace.api.control.Pipeline;
import org.millrace.api.control.RefusedException;
import org.millrace.api.internal.Sha256;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Finds the files that decide what a graph does, and makes one digest of them and its settings. */
final class Recipes {
    private static final int DIGITS = 32;

    private final Pipeline pipeline;
    private final BundleContext context;

    /** A file that an instance's option names, and that it will read. */
    record Named(String target, Path file) {}

    Recipes(Pipeline pipeline, BundleContext context) {
        this.pipeline = pipeline;
        this.context = context;
    }

    /** The jars of the users' bundles, compiled sources among them. Those of the distribution are references. */
    List<Path> code() {
        return Stream.of(context.getBundles())
                .map(Bundle::getLocation)
                .filter(location -> location.startsWith("file:"))
                .map(location -> Path.of(URI.create(location)))
                .toList();
    }

    List<Named> files(List<InstanceSpec> graph) throws RefusedException {
        List<Named> named = new ArrayList<>();
        for (InstanceSpec instance : graph) {
            for (OptionSpec option : pipeline.type(instance.type()).options()) {
                Object value = instance.options().get(option.name());
                if (option.type() == OptionType.FILE_OPEN
                        && value != null
                        && Files.isRegularFile(Path.of(value.toString()))) {
                    named.add(new Named(instance.name() + "." + option.name(), Path.of(value.toString())));
                }
            }
        }
        return named;
    }

    /** A file counts by its content, so that a project can be moved. */
    String digest(List<InstanceSpec> graph) throws IOException, RefusedException {
        Map<String, Object> parts = new TreeMap<>();
        for (InstanceSpec instance : graph) {
            Bundle code = context.getBundle(pipeline.type(instance.type()).bundle());
            parts.put(instance.name(), List.of(instance.type(), code.getVersion(), new TreeMap<>(instance.inputs())));
            instance.options().forEach((key, value) -> parts.put(instance.name() + "." + key, value));
        }
        parts.put(" order", graph.stream().map(InstanceSpec::name).toList());
        Map<Path, String> contents = new HashMap<>();
        for (Named named : files(graph)) {
            if (!contents.containsKey(named.file())) {
                contents.put(named.file(), digest(Files.newInputStream(named.file())));
            }
            parts.put(named.target(), contents.get(named.file()));
        }
        Set<String> jars = new TreeSet<>();
        for (Path jar : code()) {
            jars.add(digestOfJar(jar));
        }
        parts.put(" code", jars);
        return digest(parts.toString());
    }

    /** By its entries' checksums, as building the same code again changes their times. */
    private static String digestOfJar(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return digest(zip.stream()
                    .filter(entry -> !entry.getName().startsWith("META-INF/"))
                    .map(entry -> entry.getName() + " " + entry.getCrc())
                    .sorted()
                    .toList()
                    .toString());
        }
    }

    private static String digest(String text) {
        return Sha256.of(text.getBytes(StandardCharsets.UTF_8)).substring(0, DIGITS);
    }

    private static String digest(InputStream content) throws IOException {
        try (content) {
            return Sha256.ofCopy(content, OutputStream.nullOutputStream()).substring(0, DIGITS);
        }
    }
}
