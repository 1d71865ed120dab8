package org.bundlerank.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.bundlerank.store.RunFolder;
import org.bundlerank.store.StoredRow;
import org.bundlerank.store.Tables;

/** What only a reproduction has: its graders, the two RUM models, and the spread of many calibrations. */
final class PaperSections {
    private static final double RELIABLY = 0.95;

    private PaperSections() {}

    static void write(Page page, RunView run, RunFolder folder) throws IOException {
        page.section("Quality and grading error");
        page.paragraph(
                "The Patras students, and 200 simulated ones of each model. A bubble's area is its number of students; simulated qualities are grouped into twenty bins.");
        page.charts(StoredRow.groups(folder.read(Tables.GRADERS), "population").entrySet().stream()
                .map(group -> bubbles(group.getKey(), group.getValue()))
                .toList());
        learning(page, folder.read(Tables.LEARNING));
        rum(page, run);
    }

    private static Chart bubbles(String population, List<StoredRow> graders) {
        boolean marks = population.startsWith("realistic");
        double bin = marks ? 0.5 : population.equals("mallows") ? 0.025 : 0.05;
        Map<List<Double>, Long> counts = graders.stream()
                .collect(Collectors.groupingBy(
                        row -> Chart.point(
                                Math.rint(row.number("quality") / bin) * bin, row.number("kendall_distance")),
                        LinkedHashMap::new,
                        Collectors.counting()));
        List<List<Double>> points = counts.entrySet().stream()
                .map(bubble -> Chart.point(
                        bubble.getKey().get(0),
                        bubble.getKey().get(1),
                        bubble.getValue().doubleValue()))
                .toList();
        return new Chart(
                population,
                Chart.Kind.BUBBLES,
                Chart.Axis.of(marks ? "Exam mark (0 to 10)" : "Quality (probability)"),
                Chart.Axis.of("Kendall error (pairs of 15)"),
                List.of(new Chart.Series("students", 0, 0, points)));
    }

    private static void learning(Page page, List<StoredRow> samples) {
        Chart.Axis sizes = new Chart.Axis(
                "Graders in the calibration",
                List.copyOf(StoredRow.groups(samples, "sample_size").keySet()));
        List<Chart> charts = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        List<String> advice = new ArrayList<>();
        StoredRow.groups(samples, "population").forEach((population, own) -> {
            List<List<Double>> spread = new ArrayList<>();
            List<List<Double>> borda = new ArrayList<>();
            String enough = "";
            for (List<StoredRow> ofSize : StoredRow.groups(own, "sample_size").values()) {
                Percentile loss = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
                loss.setData(
                        ofSize.stream().mapToDouble(row -> row.number("loss")).toArray());
                long wins = ofSize.stream()
                        .filter(row -> row.number("gain_over_borda") > 0)
                        .count();
                String size = ofSize.get(0).text("sample_size");
                enough = wins < RELIABLY * ofSize.size() ? "" : enough.isEmpty() ? size : enough;
                borda.add(Chart.point(
                        spread.size(),
                        ofSize.get(0).number("loss") + ofSize.get(0).number("gain_over_borda")));
                spread.add(Chart.point(spread.size(), loss.evaluate(50), loss.evaluate(5), loss.evaluate(95)));
                rows.add(List.of(
                        population,
                        size,
                        Page.decimals(loss.evaluate(5), 3),
                        Page.decimals(loss.evaluate(50), 3),
                        Page.decimals(loss.evaluate(95), 3),
                        wins + " of " + ofSize.size()));
            }
            advice.add((enough.isEmpty() ? "more than 1000" : enough) + " for " + population);
            charts.add(new Chart(
                    population,
                    Chart.Kind.TREND,
                    sizes,
                    Chart.Axis.of("Loss to the optimum (points)"),
                    List.of(new Chart.Series("Borda", 0, 1, borda), new Chart.Series("learned rule", 1, 0, spread))));
        });
        page.section("How large a calibration?");
        page.paragraph(
                "Of the sizes tried, the fewest graders with which a learned rule beat Borda in at least 95% of calibrations: "
                        + String.join(", ", advice) + ".");
        page.paragraph(
                "Each calibration samples graders, learns the optimal all2all ordering from their matrix, and is scored exactly under"
                        + " the true matrix. Dots are medians, and bars run from the 5th to the 95th percentile.");
        page.charts(charts);
        page.folded(
                "The losses, in points",
                false,
                () -> page.table(
                        List.of(
                                "Population",
                                "Graders#",
                                "5th percentile#",
                                "Median#",
                                "95th percentile#",
                                "Beat Borda#"),
                        rows));
    }

    private static void rum(Page page, RunView run) {
        page.section("Two kinds of RUM");
        page.paragraph(
                "The paper's tables come from rum, where each bundle gets fresh qualities. Its text defines rum-cardinal, where a paper has one"
                        + " quality. They have the same noise matrix and different results, so a noise matrix does not always determine performance.");
        List<List<String>> rows = new ArrayList<>();
        List<StoredRow> fresh = StoredRow.where(run.summary(), "population", "rum");
        for (StoredRow cardinal : StoredRow.where(run.summary(), "population", "rum-cardinal")) {
            StoredRow twin = StoredRow.where(
                            StoredRow.where(fresh, "objective", cardinal.text("objective")),
                            "rule",
                            cardinal.text("rule"))
                    .get(0);
            rows.add(List.of(
                    twin.text("objective"),
                    twin.text("rule"),
                    Page.decimals(twin.number("theory"), 2),
                    Page.withError(twin.number("mean"), twin.number("standard_error"), 2),
                    Page.decimals(cardinal.number("theory"), 2),
                    Page.withError(cardinal.number("mean"), cardinal.number("standard_error"), 2)));
        }
        page.table(
                List.of(
                        "Objective",
                        "Rule",
                        "rum, theory (%)#",
                        "rum, simulated (%)#",
                        "rum-cardinal, theory (%)#",
                        "rum-cardinal, simulated (%)#"),
                rows);
    }
}
