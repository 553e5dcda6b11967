package org.millrace.cli.graph;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.millrace.api.ModuleFactory;
import org.millrace.api.control.Problem;
import org.millrace.api.control.RefusedException;
import org.millrace.api.control.SourceCompiler;
import org.millrace.api.internal.CodeLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Installs and starts a user's code in this framework. */
@Component
public final class UserCode implements CodeLoader {
    private final BundleContext context;

    @Activate
    public UserCode(BundleContext context) {
        this.context = context;
    }

    private record Code(Path file, Bundle bundle) implements Installed {
        @Override
        public void start() throws RefusedException {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException failure) {
                throw refusal(file, reason(failure));
            }
        }

        @Override
        public List<String> types() {
            return bundle.adapt(BundleRevision.class).getDeclaredCapabilities(ModuleFactory.CAPABILITY).stream()
                    .map(capability -> String.valueOf(capability.getAttributes().get(ModuleFactory.CAPABILITY)))
                    .toList();
        }
    }

    @Override
    public Installed install(Path file, List<Path> libraries) throws RefusedException {
        Path jar = CodeFiles.isSource(file.toString()) ? compile(file, libraries) : checked(file);
        try {
            // Felix copies the jar, so a build may overwrite it during the run.
            return new Code(
                    file,
                    context.installBundle(jar.toRealPath().toFile().toURI().toString()));
        } catch (BundleException | IOException failure) {
            throw refusal(file, "cannot be installed: " + failure.getMessage());
        }
    }

    private Path compile(Path source, List<Path> libraries) throws RefusedException {
        try {
            Path jar = Path.of(context.getProperty("millrace.distribution"), SourceCompiler.BUNDLE);
            context.installBundle("reference:" + jar.toFile().toURI()).start(Bundle.START_TRANSIENT);
        } catch (BundleException broken) {
            throw refusal(source, "cannot be compiled: " + broken.getMessage());
        }
        return context.getService(context.getServiceReference(SourceCompiler.class))
                .compile(source, libraries);
    }

    private static Path checked(Path jar) throws RefusedException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw refusal(jar, "is not an OSGi bundle: its manifest has no Bundle-SymbolicName; build it with bnd");
            }
            return jar;
        } catch (IOException failure) {
            throw refusal(jar, Files.exists(jar) ? "cannot be read as a jar" : "no such file or folder");
        }
    }

    private static String reason(BundleException failure) {
        List<String> lacking = Pattern.compile("\\(osgi\\.(?:wiring\\.(package|bundle)|ee)=([^)]+)\\)")
                .matcher(String.valueOf(failure.getMessage()))
                .results()
                .map(found -> found.group(1) == null ? "a newer Java" : found.group(1) + " " + found.group(2))
                .distinct()
                .toList();
        return lacking.isEmpty()
                ? "does not start: " + (failure.getCause() == null ? failure.getMessage() : failure.getCause())
                : "does not resolve: it needs " + String.join("; ", lacking);
    }

    private static RefusedException refusal(Path file, String cause) {
        return new RefusedException(List.of(new Problem(Problem.Kind.FAILED, "", "", file + ": " + cause)));
    }
}
