package org.millrace.api.internal;

import java.nio.file.Path;
import java.util.List;
import org.millrace.api.control.RefusedException;

/** The service that loads a user's bundle or source file for the life of a command. Each refusal names the file. */
public interface CodeLoader {
    /** Installs a jar, or a {@code .java} file that is compiled against these jars. */
    Installed install(Path file, List<Path> libraries) throws RefusedException;

    /** Code that can be started once all that it needs is installed too. */
    interface Installed {
        void start() throws RefusedException;

        /** The module types that it declares. */
        List<String> types();
    }
}
