package org.bundlerank.spark;

/** Tells how this process was started, without loading Spark. */
public final class Launch {
    private Launch() {}

    public static boolean bySparkSubmit() {
        return System.getProperty("spark.master") != null;
    }
}
