package org.bundlerank.spark;

import java.io.IOException;

/** Has the last word when Ctrl-C or a signal ends the process in the middle of some work. */
final class Interruption {
    interface Work {
        void run() throws IOException;
    }

    private Interruption() {}

    static void during(Runnable lastWord, Work work) throws IOException {
        Thread hook = new Thread(lastWord, "bundlerank-interrupted");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            work.run();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // Spark's shutdown has failed the work. Reporting that would bury the last word.
                while (true) {
                    java.util.concurrent.locks.LockSupport.park();
                }
            }
        }
    }
}
