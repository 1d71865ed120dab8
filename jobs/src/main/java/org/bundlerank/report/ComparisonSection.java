package org.bundlerank.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.bundlerank.store.StoredRow;

/** Every printed figure beside ours. */
final class ComparisonSection {
    private record Layout(String title, int decimals) {}

    private static final Map<String, Layout> LAYOUTS = Map.of(
            "performance", new Layout("Theory and simulation (%)", 3),
            "footnote", new Layout("Exams of 1,000 and 100 students (%)", 3),
            "matrices", new Layout("The four noise matrices", 5),
            "components", new Layout("Strongly connected components", 0),
            "gap-paper-method", new Layout("Gap to the upper bound, by the paper's method (points)", 5),
            "gap-best-method", new Layout("Gap to the upper bound, by our method (points)", 5),
            "learning", new Layout("Rules learned from the paper's samples (%)", 3),
            "first-types", new Layout("The first 14 types", 0));

    private ComparisonSection() {}

    static void writeVerdict(Page page, List<StoredRow> cells) {
        page.answer("Of " + cells.size() + " comparisons with the paper: " + tally(cells)
                + (count(cells, "miss") == 0 ? ", and no miss." : "."));
    }

    static void write(Page page, List<StoredRow> cells) {
        page.section("Printed against ours");
        page.paragraph(
                "Theory matches within 0.02 points. A simulation matches within 0.02 plus four standard errors of the difference"
                        + " of two runs. A figure counts as an erratum only where ours bears out the stated reason.");
        List<StoredRow> differing = cells.stream()
                .filter(cell -> Set.of("erratum", "miss").contains(cell.text("verdict")))
                .toList();
        page.table(
                List.of("Table", "Cells#", "Why ours differs"),
                differing.stream()
                        .collect(Collectors.groupingBy(
                                cell -> List.of(cell.text("source_table"), cell.text("reason")),
                                LinkedHashMap::new,
                                Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(group -> List.of(
                                group.getKey().get(0),
                                group.getValue().toString(),
                                group.getKey().get(1).isEmpty()
                                        ? "A miss: no known erratum explains it."
                                        : group.getKey().get(1)))
                        .toList());
        StoredRow.groups(cells, "source_table").forEach((table, own) -> {
            Layout layout = LAYOUTS.getOrDefault(table, new Layout(table, 3));
            page.folded(
                    layout.title() + ": " + tally(own),
                    count(own, "miss") > 0,
                    () -> page.table(
                            List.of("Cell", "Printed#", "Ours#", "Difference#", "Tolerance#", "Verdict"),
                            own.stream()
                                    .map(cell -> row(cell, table.equals("first-types"), layout.decimals()))
                                    .toList()));
        });
    }

    private static List<String> row(StoredRow cell, boolean types, int decimals) {
        double printed = cell.number("printed");
        double ours = cell.number("ours");
        String verdict = cell.text("verdict").equals("match")
                ? "match"
                : cell.text("verdict").toUpperCase(Locale.ROOT);
        if (types) {
            return List.of(
                    cell.text("cell"), type(printed), type(ours), printed == ours ? "same" : "differs", "–", verdict);
        }
        return List.of(
                cell.text("cell"),
                new BigDecimal(printed, MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .toPlainString(),
                Page.decimals(ours, decimals),
                Page.decimals(ours - printed, decimals),
                Page.decimals(cell.number("tolerance"), decimals),
                verdict);
    }

    private static String type(double digits) {
        return String.join(" ", Long.toString((long) digits).split("", 0));
    }

    private static String tally(List<StoredRow> cells) {
        StringJoiner counts = new StringJoiner(", ");
        String[][] words = {
            {"match", "match"}, {"better", "bettered"}, {"erratum", "explained by an erratum"}, {"miss", "MISSED"}
        };
        for (String[] verdict : words) {
            if (count(cells, verdict[0]) > 0) {
                counts.add(count(cells, verdict[0]) + " " + verdict[1]);
            }
        }
        return counts.toString();
    }

    private static int count(List<StoredRow> cells, String verdict) {
        return StoredRow.where(cells, "verdict", verdict).size();
    }
}
