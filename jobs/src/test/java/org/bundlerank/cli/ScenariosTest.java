package org.bundlerank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.bundlerank.Cli;
import org.bundlerank.Duck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenariosTest {
    private static final String PRECISE = "simulate --students 300 --objective all2all,th-10 ";

    @TempDir
    Path folder;

    @Test
    void conductsCrossAndBayesStoresItsCoverage() {
        String flags = "simulate --students 60 --exams 6 --objective all2all --rule borda,optimal,bayes,plackett-luce"
                + " --dropout 0,0.2 --saboteurs 0.1 --staff 0,0.25 --out";
        Path run = folder.resolve("run");
        assertThat(Cli.ok(flags, run).out()).contains("in 90% interval", "saboteurs 0.1");
        String summary = Duck.table(run, "summary");
        assertThat(Duck.query("SELECT DISTINCT dropout, careless, saboteurs, staff FROM " + summary + " ORDER BY ALL")
                        .toString())
                .isEqualTo(
                        "[[0.0, 0.0, 0.1, 0.0], [0.0, 0.0, 0.1, 0.25], [0.2, 0.0, 0.1, 0.0], [0.2, 0.0, 0.1, 0.25]]");
        assertThat(Duck.query("SELECT rule, count(theory), count(coverage_90) FROM " + summary
                                + " GROUP BY 1 ORDER BY 1")
                        .toString())
                .isEqualTo("[[bayes, 0, 4], [borda, 4, 0], [optimal, 4, 0], [plackett-luce, 0, 0]]");
        assertThat(Duck.number("SELECT avg(coverage_90) FROM " + summary))
                .isBetween(80.0, 97.0)
                .isCloseTo(Duck.number("SELECT avg(coverage_90) FROM " + Duck.table(run, "exams")), within(1e-9));
        assertThat(Duck.number("SELECT count(*) FROM " + Duck.table(run, "orderings")
                        + " WHERE dropout > 0 AND staff = 0 AND rule = 'optimal'"))
                .isEqualTo(924);

        Path other = folder.resolve("other");
        Cli.ok(flags.replace("--exams 6", "--exams 2"), other, "--master", "local[1]");
        Cli.ok(flags, other, "--partitions", 7);
        Duck.assertSameRows(other, run);
    }

    @Test
    void anOrderingForDropoutIsSavedAndRead() {
        Path ordering = folder.resolve("ordering.csv");
        assertThat(Cli.ok("optimize --dropout 0.2 --format csv --out", ordering).out())
                .contains("83.304622,83.9546");
        assertThat(ordering).content().contains(",none");
        assertThat(Cli.ok(
                                "simulate --dropout 0.2 --students 50 --exams 2 --objective all2all --rule",
                                ordering,
                                "--out",
                                folder.resolve("run"))
                        .out())
                .contains("83.955");
    }

    @Test
    void bundlesOfThirtyRunWithoutTypes() {
        Cli.ok(
                "simulate --population mallows --students 40 --bundle-size 30 --exams 2 --objective all2all --rule borda,bayes,plackett-luce --out",
                folder);
        assertThat(Duck.number("SELECT min(mean) FROM " + Duck.table(folder, "summary")))
                .isGreaterThan(95);
    }

    @Test
    void aPreciseRunStopsAtTheSameExamHoweverItGetsThere() {
        Path direct = folder.resolve("direct");
        Cli.ok(PRECISE + "--precision 0.17 --out", direct);
        String summary = Duck.table(direct, "summary");
        double exams = Duck.number("SELECT max(exams) FROM " + summary);
        assertThat(exams).isStrictlyBetween(30.0, 1000.0);
        assertThat(Duck.number("SELECT max(standard_error) FROM " + summary)).isBetween(0.12, 0.17);
        assertThat(Cli.ok(PRECISE + "--precision 0.17 --out", direct).err()).contains("already finished");

        Path stepwise = folder.resolve("stepwise");
        Cli.ok(PRECISE + "--precision 5 --out", stepwise);
        assertThat(Cli.ok(PRECISE + "--precision 0.17 --exams 41 --batch-size 7 --out", stepwise)
                        .err())
                .contains("at the cap of 41 exams");
        Cli.ok(PRECISE + "--precision 0.17 --master local[1] --out", stepwise);
        Duck.assertSameRows(stepwise, direct);
    }
}
