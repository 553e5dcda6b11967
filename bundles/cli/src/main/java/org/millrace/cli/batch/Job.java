package org.millrace.cli.batch;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.millrace.cli.graph.Request;

/**
 * One input with one combination of swept values.
 *
 * @param output its name from the output folder
 * @param recipe a digest of all that decides the output, the input aside
 */
record Job(Inputs.Input input, List<Request.Setting> swept, String output, String recipe) {
    private static final Pattern EXTENSION = Pattern.compile("(?<=[^/])\\.[^./]+(\\.(gz|bz2))?$");

    static Job of(Inputs.Input input, List<Request.Setting> swept, String format, String recipe) {
        StringBuilder output = new StringBuilder();
        for (Request.Setting setting : swept) {
            output.append(safe(setting.target()))
                    .append('=')
                    .append(safe(setting.value()))
                    .append('/');
        }
        output.append(format.isEmpty() ? input.relative() : stem(input.relative()) + "." + format);
        return new Job(input, swept, output.toString(), recipe);
    }

    static String stem(String name) {
        return EXTENSION.matcher(name).replaceFirst("");
    }

    /** The output's folder, with a slash unless it is the output folder itself. */
    String folder() {
        return output.substring(0, output.lastIndexOf('/') + 1);
    }

    String fileName() {
        return output.substring(folder().length());
    }

    private static String safe(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("*", "%2A");
    }
}
