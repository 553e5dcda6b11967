package org.millrace.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @Test
    void anOutputIsUpToDateAlsoWhereRenamingChangesItsTime(@TempDir Path folder) throws IOException {
        Storage store = objectStore();
        Job job = Job.of(new Inputs.Input("/in/a.raw", "a.raw", 5, 6), List.of(), "csv", "recipe");
        try (OutputFolder outputs = new OutputFolder(store, folder.toString(), false)) {
            try (OutputStream out = store.write(outputs.staging() + "/1/a.csv")) {
                out.write('t');
            }
            outputs.commit(job, outputs.staging() + "/1", new Outcome(Outcome.State.DONE, "events", 1, 1, 0, 1, ""));
        }
        try (OutputFolder outputs = new OutputFolder(store, folder.toString(), false)) {
            assertThat(outputs.settled(job).map(Outcome::state)).contains(Outcome.State.UP_TO_DATE);
        }
    }

    private static Storage objectStore() {
        Storage local = new LocalStorage();
        return (Storage) Proxy.newProxyInstance(
                Storage.class.getClassLoader(), new Class<?>[] {Storage.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(local, arguments);
                    if (method.getName().equals("move")) {
                        Files.setLastModifiedTime(Path.of((String) arguments[1]), FileTime.fromMillis(1000));
                    }
                    return result;
                });
    }
}
