package org.bundlerank.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.bundlerank.Cli;
import org.bundlerank.Duck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTest {
    @Test
    void aShortRunHasEveryCellAndWiderTolerances(@TempDir Path run) throws IOException {
        Cli.ok("reproduce --exams 40 --samples 2 --out", run);
        String comparison = Duck.table(run, "comparison");
        assertThat(Duck.query("SELECT source_table || ' ' || count(DISTINCT cell) FROM " + comparison
                        + " GROUP BY source_table"))
                .extracting(row -> row.get(0))
                .containsExactlyInAnyOrder(
                        "performance 90",
                        "footnote 4",
                        "matrices 144",
                        "components 100",
                        "gap-paper-method 40",
                        "gap-best-method 40",
                        "learning 20",
                        "first-types 84");
        assertThat(
                        Duck.number(
                                "SELECT count(*) FROM " + comparison
                                        + " WHERE (verdict = 'match') <> (abs(ours - printed) <= tolerance) OR (verdict = 'erratum') <> (reason <> '')"))
                .isZero();
        double deviation = Duck.number("SELECT standard_deviation FROM " + Duck.table(run, "summary")
                + " WHERE population = 'rum' AND objective = 'th-10' AND rule = 'borda'");
        assertThat(Duck.number("SELECT tolerance FROM " + comparison + " WHERE cell = 'rum th-10 borda simulation'"))
                .isCloseTo(0.02 + 4 * deviation * Math.sqrt(1 / 40.0 + 1 / 1000.0), within(1e-12));
        assertThat(Duck.query("SELECT avg(loss) FROM " + Duck.table(run, "learning")
                        + " GROUP BY sample_size ORDER BY sample_size DESC"))
                .extracting(row -> (Double) row.get(0))
                .hasSize(4)
                .isSorted()
                .allMatch(loss -> loss > 0);

        Path file = run.resolve("comparison/comparison.parquet");
        Path doctored = run.resolve("doctored");
        Duck.execute(
                "COPY (SELECT * REPLACE (CASE WHEN cell = 'rum th-10 borda theory' THEN 'miss' ELSE verdict END AS verdict) FROM '"
                        + file + "') TO '" + doctored + "' (FORMAT parquet)");
        Files.move(doctored, file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(Cli.run("reproduce --exams 40 --samples 2 --out", run)
                        .exits(1)
                        .err())
                .contains("rum th-10 borda theory");
        Cli.ok("report", run);
        assertThat(run.resolve("report.html"))
                .content(UTF_8)
                .contains("1 MISSED")
                .doesNotContain("no miss");
    }

    @Test
    void anErratumExcusesOnlyWhatItPredicts() {
        assertThat(Cell.compare("t", "c", 80.01, 80.087, 0.02)
                        .orCorrected(80.09, "misprint")
                        .verdict())
                .isEqualTo("erratum");
        assertThat(Cell.compare("t", "c", 80.01, 80.2, 0.02)
                        .orCorrected(80.09, "misprint")
                        .verdict())
                .isEqualTo("miss");
        assertThat(Cell.compare("t", "c", 80.01, Double.NaN, 0.02).verdict()).isEqualTo("miss");
    }
}
