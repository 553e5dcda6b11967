package org.millrace.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.millrace.api.control.InstanceSpec;

/** Describes a graph and the versions of its code for the header of a file, with a line for each instance. */
final class Provenance {
    /** Which file a source reads, and at what pace, does not change what is done to it. */
    private static final Set<String> UNSAID = Set.of("file", "speed", "paused");

    private Provenance() {}

    /** Folders, inputs' names and the writers are left out, so that the same job gives the same bytes anywhere. */
    static String of(Graph graph, Instance writer) {
        StringJoiner lines = new StringJoiner("\n");
        for (Instance instance : graph.all()) {
            InstanceSpec spec = instance.spec();
            if (!spec.type().equals(writer.spec().type())) {
                Offer offer = graph.catalog.inUse(spec.type());
                String code = offer == null ? "" : " (" + offer.symbolicName + " " + offer.version + ")";
                lines.add((spec.name() + ": " + spec.type() + code + settings(spec)).replaceAll("\\p{Cntrl}", " "));
            }
        }
        return lines.toString();
    }

    private static String settings(InstanceSpec spec) {
        StringBuilder text = new StringBuilder();
        BuiltIns.others(spec).forEach((name, value) -> {
            if (!spec.inputs().isEmpty() || !UNSAID.contains(name)) {
                text.append(' ').append(name).append('=').append(withoutFolder(value));
            }
        });
        spec.inputs()
                .forEach((port, links) -> links.forEach(
                        link -> text.append(' ').append(port).append("<-").append(link)));
        return text.toString();
    }

    private static String withoutFolder(Object value) {
        if (value instanceof List<?> several) {
            return several.stream().map(Provenance::withoutFolder).collect(Collectors.joining(","));
        }
        String text = value.toString();
        return value instanceof Path || text.startsWith("/") ? text.substring(text.lastIndexOf('/') + 1) : text;
    }
}
