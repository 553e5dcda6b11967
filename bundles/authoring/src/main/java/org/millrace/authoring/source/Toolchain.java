package org.millrace.authoring.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.millrace.api.internal.Sha256;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** The parts of the distribution that go into compiling a module. */
final class Toolchain {
    private static final List<String> BND =
            List.of("org.osgi.service.repository", "biz.aQute.bnd.util", "biz.aQute.bndlib");
    private static final List<String> BESIDE_THE_API = List.of(
            "boot/slf4j-api",
            "boot/org.apache.felix.framework",
            "bundles/org.osgi.service.component",
            "compile/osgi.annotation",
            "compile/org.osgi.service.component.annotations",
            "compile/jspecify");

    private final BundleContext context;
    private final Path lib;

    Toolchain(BundleContext context) {
        this.context = context;
        lib = Path.of(context.getProperty("millrace.distribution"), "lib");
    }

    /** Just above the built-in bundles' version, so that a source file can stand in for one of their types. */
    String version() {
        Version own = context.getBundle().getVersion();
        return new Version(own.getMajor(), own.getMinor(), own.getMicro(), "source").toString();
    }

    List<Path> classPath(List<Path> libraries) throws IOException {
        List<Path> jars = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(lib.resolve("bundles"))) {
            bundles.filter(jar -> jar.toString().endsWith(".api.jar")).sorted().forEach(jars::add);
        }
        BESIDE_THE_API.forEach(name -> jars.add(jar(name)));
        jars.addAll(libraries);
        return jars;
    }

    List<Path> processorPath() {
        return List.of(jar("compile/platform.processor"), jar("bundles/platform.api"));
    }

    /** Changes with anything that could change the bundle made of a source. */
    String fingerprint(Source source, List<Path> libraries) throws IOException {
        List<Path> jars = classPath(libraries);
        jars.addAll(processorPath());
        jars.add(jar("bundles/authoring"));
        StringBuilder facts = new StringBuilder().append(Runtime.version());
        for (Path jar : jars) {
            facts.append('\0').append(jar.toAbsolutePath()).append('\0').append(Files.size(jar));
            facts.append('\0').append(Files.getLastModifiedTime(jar).toMillis());
        }
        return sha256(facts + "\0" + source.fileName() + "\0" + source.text());
    }

    void installBnd() throws IOException {
        try {
            for (String name : BND) {
                context.installBundle(
                        "reference:" + jar("compile/" + name).toFile().toURI());
            }
        } catch (BundleException failure) {
            throw new IOException(
                    lib.resolve("compile") + ": bnd cannot be installed: " + failure.getMessage(), failure);
        }
    }

    /** The jars that have something for another bundle to use. */
    static List<Path> exporting(List<Path> jars) throws IOException {
        List<Path> exporting = new ArrayList<>();
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                Manifest manifest = file.getManifest();
                if (manifest != null && manifest.getMainAttributes().getValue(Constants.EXPORT_PACKAGE) != null) {
                    exporting.add(jar);
                }
            }
        }
        return exporting;
    }

    private Path jar(String name) {
        return lib.resolve(name + ".jar");
    }

    private static String sha256(String text) {
        return Sha256.of(text.getBytes(StandardCharsets.UTF_8));
    }
}
