package org.bundlerank.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.bundlerank.store.StoredRow;

/** Compares a run's summary with the paper's performance tables and with its footnote on small exams. */
final class PerformanceTables {
    private static final int PRINTED_EXAMS = 1000;
    private static final double STANDARD_ERRORS = 4;
    private static final int FEW_EXAMS = 30;

    private PerformanceTables() {}

    static List<Cell> compare(List<StoredRow> summary) {
        List<Cell> cells = new ArrayList<>();
        for (Map<String, String> printed : Printed.table("performance")) {
            StoredRow ours = find(summary, printed, Reproduction.STUDENTS);
            String name = String.join(" ", List.copyOf(printed.values()).subList(0, 4));
            double percent = Printed.number(printed, "percent");
            Cell cell = Printed.text(printed, "source").equals("theory")
                    ? Cell.compare("performance", name, percent, ours.number("theory"), Cell.THEORY_TOLERANCE)
                    : simulated("performance", name, percent, ours);
            cells.add(
                    name.equals("realistic-2015 all2all optimal theory")
                            ? cell.orCorrected(
                                    80.09, "A misprint for 80.09, which is also what the paper's own simulation gives.")
                            : cell);
        }
        for (Map<String, String> printed : Printed.table("footnote")) {
            cells.add(simulated(
                    "footnote",
                    String.join(" ", List.copyOf(printed.values()).subList(0, 4)),
                    Printed.number(printed, "percent"),
                    find(summary, printed, (int) Printed.number(printed, "students"))));
        }
        return cells;
    }

    /** Both figures are means of independent runs, so the error is that of their difference. */
    private static Cell simulated(String table, String name, double printed, StoredRow ours) {
        long exams = ours.whole("exams");
        double error = ours.number("standard_deviation") * Math.sqrt(1.0 / exams + 1.0 / PRINTED_EXAMS);
        // From a handful of exams the deviation is itself uncertain, and Student's t keeps false alarms as rare.
        double errors = exams >= FEW_EXAMS
                ? STANDARD_ERRORS
                : new TDistribution(exams - 1.0)
                        .inverseCumulativeProbability(new NormalDistribution().cumulativeProbability(STANDARD_ERRORS));
        return Cell.compare(table, name, printed, ours.number("mean"), Cell.THEORY_TOLERANCE + errors * error);
    }

    private static StoredRow find(List<StoredRow> summary, Map<String, String> printed, int students) {
        return summary.stream()
                .filter(row -> row.whole("students") == students
                        && Stream.of("population", "objective", "rule")
                                .allMatch(column -> row.text(column).equals(printed.get(column))))
                .findFirst()
                .orElseThrow();
    }
}
