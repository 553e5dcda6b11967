package org.millrace.cli.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.millrace.api.control.RefusedException;
import org.millrace.api.internal.CodeLoader;
import org.osgi.framework.BundleContext;

/** Loads the source files and bundles that a command line names in place of module types. */
public final class CodeFiles {
    private final Map<String, CodeLoader.Installed> bundles = new LinkedHashMap<>();

    /** Installs all the files among these words before it starts any, so that their order does not matter. */
    public static CodeFiles load(BundleContext context, List<String> words) throws RefusedException {
        return new CodeFiles(context, words);
    }

    private CodeFiles(BundleContext context, List<String> words) throws RefusedException {
        CodeLoader loader = new UserCode(context);
        List<Path> libraries = new ArrayList<>();
        for (String word : words) {
            if (endsWith(word, ".jar")) {
                bundles.put(word, loader.install(Path.of(word), List.of()));
                libraries.add(Path.of(word));
            }
        }
        for (String word : words) {
            if (isSource(word)) {
                bundles.put(word, loader.install(Path.of(word), libraries));
            }
        }
        for (CodeLoader.Installed code : bundles.values()) {
            code.start();
        }
    }

    /** The types that a word stands for: those of its file, or else itself. */
    public List<String> typesOf(String word) {
        CodeLoader.Installed code = bundles.get(word);
        return code == null ? List.of(word) : code.types();
    }

    /** Puts a file's one type in its place. A library, or a file with several types, is no step of its own. */
    List<Request.Step> resolve(List<Request.Step> line) throws RefusedException {
        List<Request.Step> steps = new ArrayList<>();
        for (Request.Step step : line) {
            List<String> types = typesOf(step.type());
            if (types.size() == 1) {
                steps.add(new Request.Step(types.get(0), step.options()));
            } else if (types.isEmpty() && !step.options().isEmpty()) {
                throw new RefusedException(step.type() + ": has no module type, so it takes no options");
            } else if (!types.isEmpty() && (!step.options().isEmpty() || !namesAny(line, types))) {
                throw new RefusedException(
                        step.type() + ": has the types " + String.join(", ", types) + "; name one right after it");
            }
        }
        return steps;
    }

    private static boolean namesAny(List<Request.Step> line, List<String> types) {
        return line.stream().anyMatch(step -> types.contains(step.type()));
    }

    /** Whether a word names a source file or a bundle. */
    public static boolean isCode(String word) {
        return isSource(word) || endsWith(word, ".jar");
    }

    static boolean isSource(String word) {
        return endsWith(word, ".java");
    }

    private static boolean endsWith(String word, String extension) {
        return word.toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
