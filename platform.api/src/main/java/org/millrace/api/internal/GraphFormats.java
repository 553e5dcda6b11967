package org.millrace.api.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.millrace.api.control.GraphFormat;
import org.millrace.api.control.InstanceSpec;
import org.millrace.api.control.RefusedException;

/** Picks among graph formats, which come best first. */
public final class GraphFormats {
    private GraphFormats() {}

    public static GraphFormat toRead(Collection<GraphFormat> formats, Path file, String text) throws RefusedException {
        for (GraphFormat format : formats) {
            if (format.recognises(file, text)) {
                return format;
            }
        }
        throw new RefusedException(file + ": is no pipeline file; a graph file has 'version: 1' and 'modules:'");
    }

    /** The text of a graph, in the format that the file's name asks for. */
    public static String write(Collection<GraphFormat> formats, Path file, List<InstanceSpec> graph)
            throws RefusedException {
        return formats.stream()
                .flatMap(format -> format.write(file, graph).stream())
                .findFirst()
                .orElseThrow(() -> new RefusedException(file + ": a graph cannot be saved so; name the file .yaml"));
    }
}
