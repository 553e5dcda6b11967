package org.millrace.cli.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.millrace.api.control.GraphFormat;
import org.millrace.api.control.RefusedException;
import org.millrace.api.internal.GraphFormats;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.slf4j.LoggerFactory;

/** Finds the service that reads a pipeline file. */
final class GraphFiles {
    private GraphFiles() {}

    static GraphFormat formatOf(BundleContext context, Path file, String text) throws RefusedException {
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() != Bundle.ACTIVE && offersFormat(bundle)) {
                start(bundle);
            }
        }
        List<GraphFormat> formats = bestFirst(context).stream()
                .map(context::getService)
                .filter(Objects::nonNull)
                .toList();
        return GraphFormats.toRead(formats, file, text);
    }

    private static boolean offersFormat(Bundle bundle) {
        for (BundleCapability offer : bundle.adapt(BundleRevision.class).getDeclaredCapabilities("osgi.service")) {
            if (offer.getAttributes().get(Constants.OBJECTCLASS) instanceof List<?> names
                    && names.contains(GraphFormat.class.getName())) {
                return true;
            }
        }
        return false;
    }

    private static void start(Bundle bundle) {
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException failure) {
            LoggerFactory.getLogger(GraphFiles.class).warn("{} did not start: {}", bundle, failure.getMessage());
        }
    }

    private static List<ServiceReference<GraphFormat>> bestFirst(BundleContext context) {
        try {
            List<ServiceReference<GraphFormat>> all =
                    new ArrayList<>(context.getServiceReferences(GraphFormat.class, null));
            all.sort(Collections.reverseOrder());
            return all;
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
