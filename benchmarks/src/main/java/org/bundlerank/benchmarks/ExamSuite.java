package org.bundlerank.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bundlerank.population.Populations;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link ExamBenchmark} in turns with the C yardstick, and prints the ratios. */
public final class ExamSuite {
    private record Cost(double millis, double bytes) {}

    private ExamSuite() {}

    /** Takes the yardstick's command line. */
    public static void main(String[] yardstick) throws IOException, RunnerException {
        List<String> populations = new ArrayList<>(Populations.names());
        populations.add("matrix");
        System.out.println("10,000 students     ms/exam  yardstick   ratio  bytes/exam");
        for (String population : populations) {
            double before = yardstickMillis(yardstick);
            Cost cost = measure(population, 10_000);
            double baseline = (before + yardstickMillis(yardstick)) / 2;
            System.out.printf(Locale.ROOT, "%-18s %8.3f %10.3f %7.2f %11.0f%n", population, cost.millis(), baseline, cost.millis() / baseline, cost.bytes());
        }
        System.out.println("\nrealistic-2016      ms/exam  ratio to 10,000  bytes/exam   (256 MB heap)");
        double base = 0;
        for (int students : new int[] {10_000, 100_000, 1_000_000}) {
            Cost cost = measure("realistic-2016", students);
            base = base == 0 ? cost.millis() : base;
            System.out.printf(Locale.ROOT, "%,-18d %8.3f %16.1f %11.0f%n", students, cost.millis(), cost.millis() / base, cost.bytes());
        }
    }

    private static Cost measure(String population, int students) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                .include(ExamBenchmark.class.getName())
                .param("population", population)
                .param("students", String.valueOf(students))
                .mode(Mode.AverageTime).timeUnit(TimeUnit.MILLISECONDS)
                .forks(1).jvmArgs("-Xmx256m")
                .warmupIterations(2).warmupTime(TimeValue.seconds(1))
                .measurementIterations(3).measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class).shouldFailOnError(true).verbosity(VerboseMode.SILENT)
                .build()).runSingle();
        return new Cost(result.getPrimaryResult().getScore(), requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    }

    private static double yardstickMillis(String[] command) throws IOException {
        String output = new String(new ProcessBuilder(command).start().getInputStream().readAllBytes(), UTF_8);
        Matcher millis = Pattern.compile("([\\d.]+) ms per exam").matcher(output);
        if (!millis.find()) {
            throw new IOException("the yardstick printed no time: " + output);
        }
        return Double.parseDouble(millis.group(1));
    }
}
