package org.bundlerank.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tuned C loop that sets the speed to reach. */
final class Yardstick {
    private static final Pattern MILLIS = Pattern.compile("([\\d.]+) ms per exam");

    private Yardstick() {}

    static Process start(int exams) throws IOException {
        return new ProcessBuilder(
                        "benchmarks/target/yardstick",
                        "core/src/main/resources/org/bundlerank/population/patras-2016.csv",
                        "benchmarks/yardstick/realistic-2016.txt",
                        "10000",
                        String.valueOf(exams))
                .start();
    }

    /** Returns what one exam of 10,000 students costs. */
    static double millis() throws IOException {
        String output = new String(start(1000).getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher millis = MILLIS.matcher(output);
        if (!millis.find()) {
            throw new IOException("the yardstick printed no time: " + output);
        }
        return Double.parseDouble(millis.group(1));
    }

    /** Returns the wall time that some copies, started together, take for this many exams between them. */
    static double seconds(int copies, int exams) throws IOException, InterruptedException {
        long start = System.nanoTime();
        List<Process> processes = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            processes.add(start(exams / copies));
        }
        for (Process process : processes) {
            process.waitFor();
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
