package org.millrace.falaise.script;

import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.millrace.api.Nearest;
import org.millrace.api.OpenKey;
import org.millrace.api.OptionSpec;
import org.millrace.api.control.TypeInfo;

/** What the help options of {@code flreconstruct} print. */
final class Help {
    private Help() {}

    static String usage() {
        return "Usage: flreconstruct -i FILE [-p SCRIPT] [-o FILE] [OPTION]...\n\n"
                + "Runs a Falaise pipeline script on a file of events.\n\nOptions:\n"
                + lines(Stream.of(Arguments.Flag.values()).map(Arguments.Flag::helpLine))
                + "\nExit status: 0 success; 64 a wrong command line or script, or a breach of the user profile;\n"
                + "69 the run could not start, or failed; 130 Ctrl-C.\n";
    }

    static String version() {
        return "flreconstruct " + RunMetadata.FALAISE_VERSION + "\nThis is Millrace " + RunMetadata.millraceVersion()
                + ", which takes the options and scripts of that Falaise release.\n";
    }

    static String modules(Catalog catalog) {
        return lines(catalog.names().stream());
    }

    static String pipelines(Locations locations) {
        return lines(Urns.PIPELINES.entrySet().stream()
                .map(entry -> entry.getKey() + " : " + entry.getValue()
                        + (Files.exists(locations.expand(entry.getKey())) ? "" : " (not installed)")));
    }

    static String module(String name, Catalog catalog) {
        TypeInfo type = catalog.type(name).orElse(null);
        if (type == null) {
            return "[error] there is no module type '" + name + "'" + Nearest.hint(name, catalog.names()) + "\n";
        }
        String keys = lines(
                catalog.sample(type).isPresent()
                        ? type.keys().stream().map(Help::describe)
                        : type.options().stream().map(Help::describe));
        return name + "\n\n" + (type.description().isEmpty() ? "" : type.description() + "\n\n")
                + (keys.isEmpty() ? "It declares no keys.\n" : "Keys:\n" + keys)
                + "\nEvery module also takes logging.priority, debug, verbose, description and"
                + " force_initialization_at_load.\n";
    }

    private static String describe(OpenKey key) {
        String fallback = key.defaultValue().isEmpty() ? "" : " = " + key.defaultValue();
        return "  " + key.name() + " : " + key.type() + (key.required() ? " (required)" : fallback) + "\n      "
                + key.description() + (key.range().isEmpty() ? "" : "\n      Range: " + key.range());
    }

    private static String describe(OptionSpec option) {
        return "  " + option.name() + " = " + option.defaultValue() + " " + option.unit() + "\n      "
                + option.description();
    }

    private static String lines(Stream<String> lines) {
        return lines.map(line -> line + "\n").collect(Collectors.joining());
    }
}
