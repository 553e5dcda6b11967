package org.millrace.spark;

import java.io.IOException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The Spark context, made only when it is needed, so that a wrong call is refused at once. */
final class Session implements AutoCloseable {
    private static final String LOG_LEVEL = "spark.log.level";

    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
    private @Nullable JavaSparkContext context;

    /** The framework's class loader, which the calling thread has until now, does not see Spark's plug-ins. */
    JavaSparkContext context() throws IOException {
        Thread.currentThread().setContextClassLoader(loader);
        if (context == null) {
            SparkConf settings = new SparkConf()
                    .setIfMissing("spark.ui.showConsoleProgress", "false")
                    // The page would listen on every address.
                    .setIfMissing("spark.ui.enabled", "false");
            String level = settings.get(LOG_LEVEL, "WARN");
            boolean local = settings.get("spark.master", "").startsWith("local");
            // A local start fails at once, and Spark would log the trace of what it also throws.
            settings.setIfMissing(LOG_LEVEL, local ? "OFF" : level);
            if (local) {
                settings.setIfMissing("spark.driver.host", "127.0.0.1");
            }
            try {
                context = new JavaSparkContext(settings);
                context.setLogLevel(level);
            } catch (Exception undeclared) {
                // Scala throws its checked SparkException without saying so.
                throw new IOException("Spark cannot start: " + undeclared.getMessage(), undeclared);
            }
        }
        return context;
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }
}
